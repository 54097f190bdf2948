namespace Ante.Server.Gateway;

/// <summary>Members' keys. It is asked at each logon, so a key that is added or changed counts at once.</summary>
internal interface IKeyStore
{
    MemberKey? Find(MemberName member);
}
