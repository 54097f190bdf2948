using Ante.Market.Listing;

namespace Ante.Reports.Comparing.Carrying;

/// <summary>Sends each of the flow's commands to a variant's market: as it is, in that model's own terms, or not at all.</summary>
internal sealed class Carrier(
    Variant variant,
    VariantMarket market,
    Register recorded,
    Listings listings,
    OptionsAsLots lots,
    JoinStandIn joins,
    ComparisonOptions options)
{
    private readonly QuotesAndOrders trading = new(market, recorded, lots);
    private readonly Withdrawals withdrawals = new(market, recorded, lots);

    public Fate Carry(FlowStep step)
    {
        var (sender, command) = (step.Sender!.Name, step.Command);
        if (step.DayStart is { } stamp)
            return new Fate(market.StartDay(stamp, command));
        if (List(sender, command) is { } listed)
            return listed;
        if (!Applies(step))
            return LeaveOut(step);
        if (joins.Join(step) is { } joined)
            return joined == Fate.LeftOut ? LeaveOut(step) : joined;

        joins.MakeWay(step);
        var fate = trading.Carry(step) ?? withdrawals.Carry(step) ?? new Fate(market.Send(sender, command));
        joins.Follow(step);
        return fate;
    }

    /// <summary>As recorded, what was refused is refused again, since it counted toward its sender's rate limit.</summary>
    private Fate LeaveOut(FlowStep step) => step.WasRefused && variant.Settings.IsEmpty && !options.StandsInAlways
        ? new Fate(market.Send(step.Sender!.Name, step.Command))
        : Fate.LeftOut;

    private Fate? List(string sender, ReadOnlySpan<byte> command)
    {
        if (AdmitMemberDecoder.TryWrap(command, out var admission))
            return listings.Admit(admission, command);

        if (Schema.TypeOf(command) == MessageType.ListSeries)
            listings.ListSeries(command);
        else if (!ListClassDecoder.TryWrap(command, out var listing))
            return null;
        else if (listing.Action == ListingAction.Change)
            return listings.ChangeClass(sender, listing.Name, command);
        else
            listings.ListClass(listing.Name, ClassSettings.KindIn(listing), command);
        return default(Fate);
    }

    private bool Applies(FlowStep step) => step.Type switch
    {
        // A trade's number means another trade here.
        MessageType.RequestNullification or MessageType.RuleOnNullification => false,
        MessageType.ExecuteOrder or MessageType.BookOrder => !options.StandsInAlways && market.Runs(ModelFamilies.HasFloor),
        MessageType.ExecuteInCrowd => !options.StandsInAlways && market.Runs(model => model == MarketModel.AutoEx),

        // The specialist opens on a floor, and the operator elsewhere.
        MessageType.OpenSeries or MessageType.OpenClass =>
            !lots.AreInUse && market.Runs(model => model.HasFloor() == (step.Sender!.Name != VariantMarket.Operator)),
        MessageType.CloseSeries or MessageType.CloseClass or MessageType.SetEmergencyQuote or MessageType.SetQuoteAssist
            or MessageType.ApproveAssistOff or MessageType.WorkSeries or MessageType.EngageSeries or MessageType.AllocateByHand
            or MessageType.EnterCrowdTrade or MessageType.SendAway or MessageType.AnswerLinkageOrder or MessageType.RequestAssignment
            or MessageType.ReportLinkageFill => market.Runs(ModelFamilies.HasFloor),
        MessageType.SignOn or MessageType.SetAutoEx or MessageType.DirectToCustomers or MessageType.Petition
            or MessageType.DecidePetition => market.Runs(model => model == MarketModel.AutoEx),
        MessageType.SetClassPolicy or MessageType.EnterTicket => !lots.AreInUse && market.Runs(ModelFamilies.HasFloor),
        MessageType.AnswerDelivery => market.Runs(model => model == MarketModel.Montage),
        MessageType.SetRiskLimits or MessageType.ResetRisk or MessageType.SetQuoteBudget or MessageType.SetUnderlying => !lots.AreInUse,
        _ => true,
    };
}
