using System.Globalization;

namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="Transcriber"/> for the lines that answer <c>orders</c> and <c>post</c>.</summary>
internal sealed class StandingTranscriber(Transcriber names) : MessageHandler
{
    protected override void OnOrderStanding(OrderStandingDecoder message) => Write(
        $"order {message.Owner}/{message.OrderId} {names.NameOf(message.Series)} {message.Side.Word()}",
        $"{Transcriber.Terms(message.Size, message.Price)} {message.TimeInForce.Word()} {message.Waits.Word()}",
        message.Origin?.Word(),
        message.StopPrice is { } stop ? $"stop={stop}" : null,
        Time("assist", message.AssistAt));

    protected override void OnMemberStanding(MemberStandingDecoder message) => Write(
        $"member {message.Name}",
        message.Role?.Word(),
        If(message.Killed, "killed"),
        Limit("rate-limit", message.RateLimit),
        Limit("quote-budget", message.QuoteBudget),
        Limit("max-size", message.MaxSize),
        Limit("collar", message.Collar),
        Limit("max-spread", message.MaxSpread));

    protected override void OnSeatStanding(SeatStandingDecoder message) => Write(
        $"seat {message.Member} {message.ClassName} {message.Role.Word()} {message.Status.Word()}",
        If(message.Away, "away"),
        If(message.AtRiskLimit, "risk"));

    protected override void OnClassStanding(ClassStandingDecoder message) => Write(
        $"post {message.ClassName} emergency {message.EmergencyTicks} {message.EmergencySize}",
        If(message.AssistOff, "assist-off"),
        If(message.Unapproved, "unapproved"),
        Time("approval", message.ApprovalDueAt));

    protected override void OnSeriesStanding(SeriesStandingDecoder message) => Write(
        $"parameters {names.NameOf(message.Series)} emergency {message.EmergencyTicks} {message.EmergencySize}",
        If(message.Disengaged, "disengaged"));

    private static string? If(byte isOn, string word) => isOn == 1 ? word : null;

    private static string? Limit<T>(string name, T limit)
        where T : struct => limit.Equals(default(T)) ? null : $"{name}={limit}";

    private static string? Time(string name, Timestamp? time) =>
        time is { } due ? $"{name}={TradingCalendar.InNewYork(due).ToString("HH:mm:ss", CultureInfo.InvariantCulture)}" : null;

    private void Write(params string?[] words) => names.Write(string.Join(' ', words.OfType<string>()));
}
