using Ante.Market.Listing;

namespace Ante.Reports.Comparing.Carrying;

/// <summary>Lists the flow's classes and series under a variant's settings, and seats its participants as the model allows.</summary>
internal sealed class Listings(Variant variant, VariantMarket market, Register recorded, OptionsAsLots lots, WheelStandIn wheel)
{
    private readonly Dictionary<KnownClass, SettingWords> settingsInLots = [];
    private bool hasListed;

    public void ListClass(ClassName name, ClassKind kind, ReadOnlySpan<byte> command)
    {
        var isInLots = variant.Settings.Model == MarketModel.Montage && kind != ClassKind.Share;
        if (hasListed && isInLots != lots.AreInUse)
            throw variant.Fault("montage can take a flow of options or one of shares, but this has both");

        (hasListed, lots.AreInUse) = (true, isInLots);
        var model = variant.Settings.Model ?? recorded[name].Model;
        var kindHere = isInLots ? ClassKind.Share : variant.Settings.Kind ?? kind;
        var carried = market.Spell(command).ThatSuit(model, kindHere).Under(SettingWords.Parse($"kind={kindHere.Word()}"));
        var settings = carried.Under(variant.Settings);
        if (isInLots)
            settingsInLots[recorded[name]] = settings;
        else
            Require(settings.ToListing(name.ToString()));
    }

    /// <summary>What the variant sets stays as it is.</summary>
    public Fate ChangeClass(string sender, ClassName name, ReadOnlySpan<byte> command) =>
        market.Find(name)?.Settings is { } listed
        && market.Spell(command).Without(variant.Settings).ThatSuit(listed.Model, listed.Kind) is { IsEmpty: false } change
            ? new Fate(market.Send(sender, change.ToChange(name.ToString())))
            : Fate.LeftOut;

    public void ListSeries(ReadOnlySpan<byte> command)
    {
        var series = recorded.Series[^1];
        if (!lots.AreInUse)
        {
            Require(command, $"series {series.Symbol}");
            return;
        }

        var name = OptionsAsLots.ClassFor(series);
        Require(settingsInLots[series.Class].ToListing(name.ToString()), series.Id.Value == 0 ? null : $"a class for {series.Symbol}");
        Require(new ListSeriesEncoder(market.Buffer) { Symbol = new SeriesName(name.ToString()), ClassName = name }.Encoded);
        foreach (var seat in series.Class.Seats.Values.Where(seat => seat.IsAssigned))
            Seat(new MemberName(seat.Member.Name), name, Role.Maker, sort: null);
    }

    public Fate Admit(in AdmitMemberDecoder admission, ReadOnlySpan<byte> command)
    {
        var (name, className) = (admission.Name, admission.ClassName);
        if (admission.Role is not (Role.Specialist or Role.Trader or Role.Maker) || recorded.FindClass(className) is not { } known)
            return new Fate(market.Send(VariantMarket.Operator, command));
        if (!lots.AreInUse)
            return Seat(name, className, admission.Role, admission.Sort);

        // He must be a member even while his class has no series.
        market.Send(VariantMarket.Operator, new AdmitMemberEncoder(market.Buffer) { Name = name, Role = Role.Trader }.Encoded);
        return OptionsAsLots.InEachSeries(known, each => Seat(name, each, Role.Maker, sort: null));
    }

    private static Role RoleIn(OptionClass listed, Role recordedRole) =>
        listed.Settings.HasMakers ? Role.Maker
        : recordedRole != Role.Maker ? recordedRole
        : listed.Specialist is null ? Role.Specialist
        : Role.Trader;

    private Fate Seat(MemberName name, ClassName className, Role recordedRole, MakerSort? sort)
    {
        var listed = market.Find(className)!;
        var (model, role) = (listed.Settings.Model, RoleIn(listed, recordedRole));
        var admission = new AdmitMemberEncoder(market.Buffer) { Name = name, ClassName = className, Role = role };
        admission.Sort = model == MarketModel.Montage ? sort : null;
        var refusal = market.Send(VariantMarket.Operator, admission.Encoded);
        if (role == Role.Trader)
            wheel.SignOn(name.ToString(), recorded[className]);
        return new Fate(refusal);
    }

    private void Require(ReadOnlySpan<byte> listing, string? what = null)
    {
        if (market.Send(VariantMarket.Operator, listing) is { } refusal)
            throw variant.Fault(what is null ? refusal : $"the market refuses {what}: {refusal}");
    }
}
