namespace Ante.Server;

/// <summary>What the gateway and the publisher share, beside the rings: it is how word goes against the flow.</summary>
internal sealed record StageLinks(ExchangeClock Clock, MemberRoll Roll, LostSessions Lost, Pacer Penalties);
