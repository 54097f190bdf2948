// Sends one limit order, prints what becomes of it at once, and logs out. What is left of it stays on the book.
using System.Globalization;
using System.Net;
using System.Text;
using Ante.Client;
using Ante.Codecs;

if (args is not [var address, var keyFile, "buy" or "sell", var sizeText, var name, var priceText]
    || !IPEndPoint.TryParse(address, out var server)
    || !int.TryParse(sizeText, CultureInfo.InvariantCulture, out var size)
    || !decimal.TryParse(priceText, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var dollars)
    || !Price.TryFromDollars(dollars, out var price))
{
    Console.Error.WriteLine("usage: OrderSender 127.0.0.1:24004 data/keys/F1.key buy|sell SIZE SERIES PRICE");
    return 2;
}

try
{
    var order = new OrderReport();
    using var client = AnteClient.Connect(new() { Server = server, Key = MemberKey.Parse(File.ReadAllText(keyFile)) }, order);
    var series = client.Market.Find(name) ?? throw new FormatException($"there is no series {name}");

    // A member's command numbers never repeat, so they make good order ids.
    client.TryOrder(new OrderId($"o{client.LastCommandNumber + 1}"), args[2] == "buy" ? Side.Buy : Side.Sell, series.Id, size, price);
    while (order.IsAccepted is null)
    {
        if (client.WhyEnded is { } why)
            throw new ConnectionException(why);
        if (client.Poll() == 0)
            client.WaitForData(TimeSpan.FromMilliseconds(10));
    }

    client.LogOut();
    return order.IsAccepted.Value ? 0 : 1;
}
catch (Exception problem) when (problem is IOException or FormatException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}

/// <summary>A command's answer comes after the events that it caused.</summary>
internal sealed class OrderReport : MessageHandler
{
    public bool? IsAccepted { get; private set; }

    protected override void OnFill(FillDecoder message) => Console.WriteLine($"{message.OrderId} filled {message.Size} at {message.Price}");

    protected override void OnOrderBooked(OrderBookedDecoder message) =>
        Console.WriteLine($"{message.OrderId} booked {message.Size} at {message.Price}");

    protected override void OnOrderDisplayed(OrderDisplayedDecoder message) =>
        Console.WriteLine($"{message.OrderId} waits for the specialist with {message.Size}: {message.Reason}");

    protected override void OnAccepted(AcceptedDecoder message) => IsAccepted = true;

    protected override void OnRejected(RejectedDecoder message)
    {
        Console.WriteLine($"rejected: {message.Reason.Describe()} {Encoding.UTF8.GetString(message.Detail)}".TrimEnd());
        IsAccepted = false;
    }
}
