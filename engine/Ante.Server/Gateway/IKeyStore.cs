namespace Ante.Server.Gateway;

/// <summary>Members' keys. It is asked at each logon, so a key that is added or changed counts at once.</summary>
internal interface IKeyStore
{
    MemberKey? Find(MemberName member);

    /// <summary>False only if no key has changed since this was last asked. It is asked often, so it is cheap.</summary>
    bool MayHaveChanged();
}
