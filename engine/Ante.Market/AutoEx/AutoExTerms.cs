namespace Ante.Market.AutoEx;

/// <summary>Some of the settings that the Committee decides for an ETF. The default names none.</summary>
internal readonly record struct AutoExTerms(int? AutoMatch, int? ImproveTicks, int? AwayTicks, Price? MinSpread, Price? MaxSpread)
{
    public static AutoExTerms Of(in PetitionDecoder sent) =>
        new(sent.AutoMatch, sent.ImproveTicks, sent.AwayTicks, sent.MinSpread, sent.MaxSpread);

    public static AutoExTerms Of(in DecidePetitionDecoder sent) =>
        new(sent.AutoMatch, sent.ImproveTicks, sent.AwayTicks, sent.MinSpread, sent.MaxSpread);

    public static AutoExTerms Of(in PetitionChangedDecoder told) =>
        new(told.AutoMatch, told.ImproveTicks, told.AwayTicks, told.MinSpread, told.MaxSpread);

    public static AutoExTerms Of(in ListClassDecoder change) =>
        new(change.AutoMatch, change.ImproveTicks, change.AwayTicks, change.MinSpread, change.MaxSpread);

    public static AutoExTerms Load(StateReader state) => new(
        state.ReadOptional<int>(), state.ReadOptional<int>(), state.ReadOptional<int>(), state.ReadOptional<Price>(),
        state.ReadOptional<Price>());

    /// <summary>These, and the others' where these name none.</summary>
    public AutoExTerms Over(AutoExTerms others) => new(
        AutoMatch ?? others.AutoMatch, ImproveTicks ?? others.ImproveTicks, AwayTicks ?? others.AwayTicks, MinSpread ?? others.MinSpread,
        MaxSpread ?? others.MaxSpread);

    public ReadOnlySpan<byte> AsChange(ClassName name, Span<byte> buffer) => new ListClassEncoder(buffer)
    {
        Name = name,
        Action = ListingAction.Change,
        AutoMatch = AutoMatch,
        ImproveTicks = ImproveTicks,
        AwayTicks = AwayTicks,
        MinSpread = MinSpread,
        MaxSpread = MaxSpread,
    }.Encoded;

    public void Save(StateWriter state) => state
        .WriteOptional(AutoMatch).WriteOptional(ImproveTicks).WriteOptional(AwayTicks).WriteOptional(MinSpread).WriteOptional(MaxSpread);
}
