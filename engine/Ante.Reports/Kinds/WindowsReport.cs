namespace Ante.Reports.Kinds;

/// <summary>The auditable record of post-trade allocation, and the floor brokers' written record of their alerts.</summary>
internal sealed class WindowsReport : Report
{
    public WindowsReport(ReportContext context)
        : base(context) => Narrator.Add(new OpenWindows(Register, Narrator.Add(new LiveOrders(Register)), WriteWindow));

    public static ReportKind Kind { get; } = new(
        "windows",
        "who claimed when, who won what and by which rule; floor brokers' alerts",
        "time kind window series side price member order claimed pool won "
        + "first customer parity specialist shared leftover byHand allocated",
        context => new WindowsReport(context));

    public override void OnRefused(ReadOnlySpan<byte> command)
    {
        if (Register.Sender!.Role == Role.Broker && ClaimForCustomerDecoder.TryWrap(command, out var alert) && alert.Side.IsKnown())
            WriteAlert("alert-refused", alert);
    }

    protected override void OnClaimForCustomer(ClaimForCustomerDecoder message) => WriteAlert("alert", message);

    protected override void OnWorkSeries(WorkSeriesDecoder message) => WriteNotice(message.On == 1 ? "working" : "done", message.Series);

    protected override void OnEngageSeries(EngageSeriesDecoder message) =>
        WriteNotice(message.On == 1 ? "engaged" : "disengaged", message.Series);

    private void WriteAlert(string kind, in ClaimForCustomerDecoder alert) =>
        WriteNotice(kind, alert.Series, alert.Side.Word(), alert.Price, alert.OrderId, alert.Size);

    private void WriteNotice(string kind, SeriesId id, Cell side = default, Cell price = default, Cell order = default, Cell size = default)
    {
        var (series, sender) = (Register.FindSeries(id), Register.Sender!);
        if (Filter.Wants(Register.Now, series, sender))
            Write([Register.Now.Time, kind, default, series?.Symbol, side, price, sender.Name, order, size, .. new Cell[10]]);
    }

    /// <summary>What a member won stands beside his first claim only, so that each column can be added up.</summary>
    private void WriteWindow(Window window)
    {
        foreach (var (when, claim) in window.Claims)
            WriteClaim(window, when, claim.Member, claim, window.Awards.Remove(claim.Member, out var award) ? award : null);

        // These claimed before the record starts.
        foreach (var (member, award) in window.Awards)
            WriteClaim(window, window.Allocation!.Value.When, member, claim: null, award);
    }

    private void WriteClaim(Window window, Moment when, KnownMember member, Part? claim, Award? award)
    {
        if (!Filter.Wants(when, window.Series, member))
            return;
        if (award is { Basis: null })
            Notes.Add("some allocations were stored by a version that did not say by which rule");

        var basis = award?.Basis;
        Write(
            claim is null ? null : (Timestamp?)when.Time, window.Kind?.Word(), window.Number, window.Series.Symbol, window.Side.Word(),
            window.Price, member.Name, claim?.Order ?? default, claim?.Size, window.Allocation?.Pool, award?.Size,
            basis?.First, basis?.Customer, basis?.Parity, basis?.Specialist, basis?.Shared, basis?.Leftover, basis?.ByHand,
            window.Allocation?.When.Time);
    }
}
