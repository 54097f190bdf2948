// Makes a market in one series until Ctrl-C or SIGTERM: a dime either side of a value, which it moves against its position.
using System.Globalization;
using System.Net;
using System.Runtime.InteropServices;
using Ante.Client;
using Ante.Codecs;

if (args is not [var address, var keyFile, var name, var valueText] || !IPEndPoint.TryParse(address, out var server)
    || !decimal.TryParse(valueText, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) || value > 10_000)
{
    Console.Error.WriteLine("usage: MarketMaker 127.0.0.1:24004 data/keys/T1.key SERIES VALUE");
    return 2;
}

var isStopping = false;
Console.CancelKeyPress += (_, press) => press.Cancel = isStopping = true;
using var terminating = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = isStopping = true);
try
{
    var maker = new Maker(value);
    using var client = AnteClient.Connect(new() { Server = server, Key = MemberKey.Parse(File.ReadAllText(keyFile)) }, maker);
    var series = client.Market.Find(name) ?? throw new FormatException($"there is no series {name}");
    while (!Volatile.Read(ref isStopping) && client.WhyEnded is null)
    {
        maker.Requote(client, series.Id);
        if (client.Poll() == 0)
            client.WaitForData(TimeSpan.FromMilliseconds(10));
    }

    // Quotes outlive a logout. This throws, with the reason, if the session has ended.
    client.TryQuote(series.Id, 0, null, 0, null);
    client.LogOut();
    return 0;
}
catch (Exception problem) when (problem is IOException or FormatException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}

internal sealed class Maker(decimal value) : MessageHandler
{
    private const int Size = 20;

    private long position;
    private bool isStale;

    public void Requote(AnteClient client, SeriesId series)
    {
        // A quote that waited for a lost connection would be out of date when it arrived.
        if (!isStale || !client.IsConnected)
            return;

        var middle = Math.Max(value - (position / Size * 0.05m), 0.20m);
        var (bid, offer) = (OnTick(middle - 0.10m, Math.Floor), OnTick(middle + 0.10m, Math.Ceiling));
        isStale = !client.TryQuote(series, Size, bid, Size, offer);
        if (!isStale)
            Console.WriteLine($"position {position}, quoting {Size}@{bid} {Size}@{offer}");
    }

    protected override void OnLoggedOn(LoggedOnDecoder message) => isStale = true;

    protected override void OnFill(FillDecoder message) => Traded(message.Side, message.Size);

    // What a quote takes from the book is settled later, when the take-size window closes.
    protected override void OnAllocated(AllocatedDecoder message) => Traded(message.Side, message.Size);

    protected override void OnRejected(RejectedDecoder message) => Console.WriteLine($"rejected: {message.Reason.Describe()}");

    private static Price OnTick(decimal dollars, Func<decimal, decimal> round) =>
        Price.FromDollars(dollars < 3 ? round(dollars * 20) / 20 : round(dollars * 10) / 10);

    private void Traded(Side side, long size) => (position, isStale) = (position + (side == Side.Buy ? size : -size), true);
}
