namespace Ante.Reports.Following;

/// <summary>The contracts of a trade or a window that fall to a member's order, or with no id to his quote.</summary>
/// <param name="Origin">For whose account, in the words of scripts, or null if that is not known.</param>
/// <param name="IsAssigned">Whether he was assigned to the class as he traded or claimed.</param>
internal readonly record struct Part(KnownMember Member, OrderId Order, string? Origin, bool IsAssigned, long Size);
