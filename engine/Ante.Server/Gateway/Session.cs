namespace Ante.Server.Gateway;

/// <summary>A stream that has logged on. From then on it, and nothing in a message, decides who the sender is.</summary>
internal sealed class Session
{
    /// <summary>Null while the slot is free.</summary>
    public IImage? Image { get; set; }

    public SessionId Id { get; set; }

    public MemberId Member { get; set; }

    /// <summary>What it logged on with. The session lasts only as long as that is still the member's key.</summary>
    public MemberKey? Key { get; set; }

    public bool IsWatchOnly { get; set; }

    /// <summary>It only watches, but for commands with negative numbers, which are outside the member's own sequence.</summary>
    public bool IsAlongside { get; set; }

    /// <summary>Its last message had to wait for a <see cref="Pacer"/>.</summary>
    public bool IsHeld { get; set; }

    public bool HasBeenRefused { get; set; }
}
