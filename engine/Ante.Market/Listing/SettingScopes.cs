using System.Text;

namespace Ante.Market.Listing;

/// <summary>Which market models each class setting applies to, and who may change it once a class is listed.</summary>
internal static class SettingScopes
{
    private static readonly Setting[] Settings =
    [
        new("auto-match", Models.Floor, Changes.Committees, listing => listing.AutoMatch is not null),
        new("auto-match-broker-dealer", Models.Options, Changes.Operators, listing => listing.AutoMatchBrokerDealer is not null),
        new("auto-match-market-maker", Models.Options, Changes.Operators, listing => listing.AutoMatchMarketMaker is not null),
        new("match-ticks", Models.Options, Changes.Operators, listing => listing.MatchTicks is not null),
        new("match-size", Models.Options, Changes.Operators, listing => listing.MatchSize is not null),
        new("improve-ticks", Models.Floor, Changes.Committees, listing => listing.ImproveTicks is not null),
        new("improve-size", Models.Options, Changes.Operators, listing => listing.ImproveSize is not null),
        new("take-size", Models.Floor, Changes.Operators, listing => listing.TakeSize is not null),
        new("window", Models.Floor, Changes.Fixed, listing => listing.WindowNs is not null),
        new("assist", Models.Floor, Changes.Operators, listing => listing.AssistNs is not null),
        new("sharing", Models.Floor, Changes.Operators, listing => listing.Sharing is not null),
        new("emergency-ticks", Models.Floor, Changes.Fixed, listing => listing.EmergencyTicks is not null),
        new("emergency-size", Models.Floor, Changes.Fixed, listing => listing.EmergencySize is not null),
        new("cutoff", Models.Floor, Changes.Operators, listing => listing.CutoffNs is not null),
        new("brokers", Models.Floor, Changes.Operators, listing => listing.Brokers is not null),
        new("cross-percent", Models.Floor, Changes.Operators, listing => listing.CrossPercent is not null),
        new("hand-time", Models.Floor, Changes.Operators, listing => listing.HandTimeNs is not null),
        new("link-timeout", Models.Floor, Changes.Operators, listing => listing.LinkTimeoutNs is not null),
        new("nullify-within", Models.Options, Changes.Operators, listing => listing.NullifyWithinNs is not null),
        new("since", Models.Ante, Changes.Operators, listing => listing.Since is not null),
        new("lot", Models.Wheels, Changes.Operators, listing => listing.Lot is not null),
        new("speed-bump", Models.Wheels, Changes.Committees, listing => listing.SpeedBumpNs is not null),
        new("away-ticks", Models.EtfWheel, Changes.Committees, listing => listing.AwayTicks is not null),
        new("min-spread", Models.EtfWheel, Changes.Committees, listing => listing.MinSpread is not null),
        new("max-spread", Models.EtfWheel, Changes.Committees, listing => listing.MaxSpread is not null),
        new("delegated", Models.EtfWheel, Changes.Operators, listing => listing.Delegated is not null),
        new("delivery", Models.Montage, Changes.Operators, listing => listing.DeliveryNs is not null),
        new("model", Models.All, Changes.Operators, listing => listing.Model is not null),
        new("kind", Models.All, Changes.Fixed, listing => listing.Kind is not null),
        new("min-quote", Models.All, Changes.Fixed, listing => listing.MinQuote is not null),
        new("ticks", Models.All, Changes.Fixed, listing => listing.Ticks.Count > 0),
        new("schedule", Models.Floor, Changes.Operators, listing => listing.Schedule.Count > 0),
    ];

    private delegate bool Test(ListClassDecoder listing);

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

    private sealed record Setting(string Name, Models Models, Changes Changes, Test IsGiven)
    {
        public byte[] DoesNotApply { get; } = Encoding.ASCII.GetBytes($"{Name} does not apply to this model and kind of class");

        public byte[] IsFixed { get; } = Encoding.ASCII.GetBytes($"{Name} is fixed once a class is listed");
    }
}
