namespace Ante.Reports.Comparing.Carrying;

/// <summary>Keeps traders on a wheel that the flow did not have: from admission, and after a purge from their next quote.</summary>
internal sealed class WheelStandIn(VariantMarket market) : Follower(market.Register)
{
    private readonly HashSet<(string Trader, string Class)> signedOff = [];

    public void SignOn(string trader, KnownClass inFlow)
    {
        var name = new ClassName(inFlow.Name);
        if (inFlow.Model != MarketModel.AutoEx && market.Find(name)?.Wheel is not null)
            market.TryStandIn(trader, new SignOnEncoder(market.Buffer) { ClassName = name, On = 1 }.Encoded);
    }

    public void Follow(FlowStep step)
    {
        foreach (var quote in step.Quotes)
        {
            if (quote is { Refusal: null, Series.Class: var inFlow } && signedOff.Contains((step.Sender!.Name, inFlow.Name)))
                SignOn(step.Sender.Name, inFlow);
        }
    }

    protected override void OnSignedOn(SignedOnDecoder message)
    {
        var seat = (Register[message.Header].Name, message.ClassName.ToString());
        if (message.On == 1)
            signedOff.Remove(seat);
        else
            signedOff.Add(seat);
    }
}
