using System.Collections.Concurrent;

namespace Ante.Server.Gateway;

/// <summary>Keys that last as long as the process, for an exchange whose members run in it too.</summary>
internal sealed class MemoryKeys : IKeyStore
{
    private readonly ConcurrentDictionary<MemberName, MemberKey> keys = new();
    private bool hasChanged;

    /// <summary>The member's key, made if it has none.</summary>
    public MemberKey For(MemberName member) => keys.GetOrAdd(member, MemberKey.Generate);

    public void Revoke(MemberName member) => hasChanged = keys.TryRemove(member, out _);

    public bool MayHaveChanged() => Interlocked.Exchange(ref hasChanged, false);

    public MemberKey? Find(MemberName member) => keys.GetValueOrDefault(member);
}
