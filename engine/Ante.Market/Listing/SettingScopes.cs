using System.Text;

namespace Ante.Market.Listing;

/// <summary>Which market models each class setting applies to, and who may change it once a class is listed.</summary>
internal static class SettingScopes
{
    private static readonly Setting[] Settings =
    [
        new("auto-match", Models.Floor, Changes.Committees, set => set.AutoMatch is not null, set => set.AutoMatch = null),
        new("auto-match-broker-dealer", Models.Options, Changes.Operators, set => set.AutoMatchBrokerDealer is not null,
            set => set.AutoMatchBrokerDealer = null),
        new("auto-match-market-maker", Models.Options, Changes.Operators, set => set.AutoMatchMarketMaker is not null,
            set => set.AutoMatchMarketMaker = null),
        new("match-ticks", Models.Options, Changes.Operators, set => set.MatchTicks is not null, set => set.MatchTicks = null),
        new("match-size", Models.Options, Changes.Operators, set => set.MatchSize is not null, set => set.MatchSize = null),
        new("improve-ticks", Models.Floor, Changes.Committees, set => set.ImproveTicks is not null, set => set.ImproveTicks = null),
        new("improve-size", Models.Options, Changes.Operators, set => set.ImproveSize is not null, set => set.ImproveSize = null),
        new("take-size", Models.Floor, Changes.Operators, set => set.TakeSize is not null, set => set.TakeSize = null),
        new("window", Models.Floor, Changes.Fixed, set => set.WindowNs is not null, set => set.WindowNs = null),
        new("assist", Models.Floor, Changes.Operators, set => set.AssistNs is not null, set => set.AssistNs = null),
        new("sharing", Models.Floor, Changes.Operators, set => set.Sharing is not null, set => set.Sharing = null),
        new("emergency-ticks", Models.Floor, Changes.Fixed, set => set.EmergencyTicks is not null, set => set.EmergencyTicks = null),
        new("emergency-size", Models.Floor, Changes.Fixed, set => set.EmergencySize is not null, set => set.EmergencySize = null),
        new("cutoff", Models.Floor, Changes.Operators, set => set.CutoffNs is not null, set => set.CutoffNs = null),
        new("brokers", Models.Floor, Changes.Operators, set => set.Brokers is not null, set => set.Brokers = null),
        new("cross-percent", Models.Floor, Changes.Operators, set => set.CrossPercent is not null, set => set.CrossPercent = null),
        new("hand-time", Models.Floor, Changes.Operators, set => set.HandTimeNs is not null, set => set.HandTimeNs = null),
        new("link-timeout", Models.Floor, Changes.Operators, set => set.LinkTimeoutNs is not null, set => set.LinkTimeoutNs = null),
        new("nullify-within", Models.Options, Changes.Operators, set => set.NullifyWithinNs is not null, set => set.NullifyWithinNs = null),
        new("since", Models.Ante, Changes.Operators, set => set.Since is not null, set => set.Since = null),
        new("lot", Models.Wheels, Changes.Operators, set => set.Lot is not null, set => set.Lot = null),
        new("speed-bump", Models.Wheels, Changes.Committees, set => set.SpeedBumpNs is not null, set => set.SpeedBumpNs = null),
        new("away-ticks", Models.EtfWheel, Changes.Committees, set => set.AwayTicks is not null, set => set.AwayTicks = null),
        new("min-spread", Models.EtfWheel, Changes.Committees, set => set.MinSpread is not null, set => set.MinSpread = null),
        new("max-spread", Models.EtfWheel, Changes.Committees, set => set.MaxSpread is not null, set => set.MaxSpread = null),
        new("delegated", Models.EtfWheel, Changes.Operators, set => set.Delegated is not null, set => set.Delegated = null),
        new("delivery", Models.Montage, Changes.Operators, set => set.DeliveryNs is not null, set => set.DeliveryNs = null),
        new("model", Models.All, Changes.Operators, set => set.Model is not null),
        new("kind", Models.All, Changes.Fixed, set => set.Kind is not null),
        new("min-quote", Models.All, Changes.Fixed, set => set.MinQuote is not null),
        new("ticks", Models.All, Changes.Fixed, set => set.Ticks.Count > 0),
        new("schedule", Models.Floor, Changes.Operators, set => set.Schedule.Count > 0),
    ];

    private delegate bool Test(ListClassDecoder listing);

    private delegate void Edit(ListClassEncoder listing);

    [Flags]
    private enum Models
    {
        Ante = 1,
        OptionsWheel = 2,
        EtfWheel = 4,
        PriceTime = 8,
        Montage = 16,
        Wheels = OptionsWheel | EtfWheel,
        Options = Ante | OptionsWheel,
        Floor = Ante | Wheels,
        All = Floor | PriceTime | Montage,
    }

    private enum Changes
    {
        Fixed,
        Operators,

        /// <summary>The operator's, which it may delegate to Floor Governors.</summary>
        Committees,
    }

    public static bool Applies(string setting, MarketModel model, ClassKind kind) =>
        Array.Find(Settings, each => each.Name == setting)?.Models.HasFlag(Of(model, kind)) == true;

    /// <summary>Names the first setting that is given but means nothing in the model, or that a change cannot change.</summary>
    public static ReadOnlySpan<byte> FaultIn(scoped in ListClassDecoder listing, MarketModel model, ClassKind kind)
    {
        foreach (var setting in Settings)
        {
            if (setting.IsGiven(listing) && (setting.Models & Of(model, kind)) == 0)
                return setting.DoesNotApply;
            if (setting.IsGiven(listing) && setting.Changes == Changes.Fixed && listing.Action == ListingAction.Change)
                return setting.IsFixed;
        }

        return default;
    }

    /// <summary>All but the schedule, which cannot be taken out of a listing.</summary>
    public static void ClearWhatDoesNotApply(ListClassEncoder listing, MarketModel model, ClassKind kind)
    {
        foreach (var setting in Settings)
        {
            if ((setting.Models & Of(model, kind)) == 0)
                setting.Clear?.Invoke(listing);
        }
    }

    public static bool AreAllTheCommittees(in ListClassDecoder change)
    {
        foreach (var setting in Settings)
        {
            if (setting.IsGiven(change) && setting.Changes != Changes.Committees)
                return false;
        }

        return true;
    }

    private static Models Of(MarketModel model, ClassKind kind) => model switch
    {
        MarketModel.Ante => Models.Ante,
        MarketModel.AutoEx => kind == ClassKind.Share ? Models.EtfWheel : Models.OptionsWheel,
        MarketModel.PriceTime => Models.PriceTime,
        _ => Models.Montage,
    };

    private sealed record Setting(string Name, Models Models, Changes Changes, Test IsGiven, Edit? Clear = null)
    {
        public byte[] DoesNotApply { get; } = Encoding.ASCII.GetBytes($"{Name} does not apply to this model and kind of class");

        public byte[] IsFixed { get; } = Encoding.ASCII.GetBytes($"{Name} is fixed once a class is listed");
    }
}
