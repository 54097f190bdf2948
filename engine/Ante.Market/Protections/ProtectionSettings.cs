namespace Ante.Market.Protections;

/// <summary>The protections that a member sets for all its classes. Each is off at its default, zero.</summary>
internal readonly record struct ProtectionSettings(
    CancelOnDisconnect OnDisconnect, int MaxSize, Price Collar, Price MaxSpread, SelfTradeRule SelfTrade)
{
    /// <summary>What is wrong with the settings, in the words of scripts, or nothing.</summary>
    public static ReadOnlySpan<byte> FaultIn(scoped in SetProtectionsDecoder set) => set switch
    {
        _ when set.OnDisconnect?.IsKnown() == false => "on-disconnect must be off, quotes, day or all"u8,
        { MaxSize: < 0 or > Schema.MaxSize } => "max-size must be from 0 to 999,999"u8,
        _ when set.Collar?.Value < 0 || set.Collar > Price.Max => "collar must be from 0 to 99,999.99"u8,
        _ when set.MaxSpread?.Value < 0 || set.MaxSpread > Price.Max => "max-spread must be from 0 to 99,999.99"u8,
        _ when set.SelfTrade?.IsKnown() == false => "self-trade must be off, cancel-incoming, cancel-resting or cancel-both"u8,
        _ => default,
    };

    public static ProtectionSettings Load(StateReader state) =>
        new(state.Read<CancelOnDisconnect>(), state.Read<int>(), state.Read<Price>(), state.Read<Price>(), state.Read<SelfTradeRule>());

    public void Save(StateWriter state) => state.Write(OnDisconnect).Write(MaxSize).Write(Collar).Write(MaxSpread).Write(SelfTrade);

    public ProtectionSettings ChangedBy(in SetProtectionsDecoder set) => new(
        set.OnDisconnect ?? OnDisconnect,
        set.MaxSize ?? MaxSize,
        set.Collar ?? Collar,
        set.MaxSpread ?? MaxSpread,
        set.SelfTrade ?? SelfTrade);
}
