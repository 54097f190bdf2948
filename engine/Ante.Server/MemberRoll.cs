using System.Collections.Concurrent;

namespace Ante.Server;

/// <summary>Who may log on. The publisher adds each member before the admission is answered, and the gateway reads.</summary>
internal sealed class MemberRoll
{
    private readonly ConcurrentDictionary<MemberName, MemberId> members = new() { [ExchangeOperator.Name] = ExchangeOperator.Id };

    public void Add(MemberName name, MemberId id) => members[name] = id;

    public MemberId? Find(in MemberName name) => members.TryGetValue(name, out var id) ? id : null;
}
