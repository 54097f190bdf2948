namespace Ante.Market;

/// <summary>
/// Looks through a batch before it is handled, so that its commands' waits for memory overlap instead of following one another. It
/// changes nothing: it asks for each command's series, and guesses which live order each command names.
/// </summary>
internal sealed class Lookahead(Roster roster, Catalog catalog, OrderPool orders, CentralBook central)
{
    // How many commands before its turn an order and its member are asked for.
    private const int Distance = 2;

    // More than this many do not stay in the core's own caches.
    private const int FewOrders = 5000;
    private const int FewSeries = 500;

    private readonly Guess[] guesses = new Guess[(MessageBlock.Capacity / MessageBlock.PrefixLength) + Distance];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Look(MessageBlock commands)
    {
        var (index, found, count) = (orders.Index, guesses, 0);
        foreach (var (sender, message) in commands)
        {
            // In an order, a cancel and a replace, the id follows the command's number. Any other long message gives a wrong guess.
            ref var guess = ref found[count++];
            guess.Sender = sender;
            if (message.Length >= CancelOrderEncoder.EmptyLength)
                guess.Order = index.BucketOf(index.Hash(sender, message.Slice(Sbe.HeaderLength + sizeof(long), OrderId.MaxLength)));
        }

        if (catalog.AllSeries.Length > FewSeries)
            PrefetchSeries(commands);
        if (index.Count > FewOrders)
            PrefetchOrders(commands, found.AsSpan(0, count));
    }

    /// <returns>The index of the order that the command at that place may name. It may be any other, live or not, or 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Reach(int place)
    {
        var soon = guesses[place + Distance];
        Prefetch.All(ref orders[soon.Order]);
        roster.Prefetch(soon.Sender);
        return guesses[place].Order;
    }

    private void PrefetchSeries(MessageBlock commands)
    {
        foreach (var (sender, message) in commands)
        {
            // Its sender may be admitted only by an earlier command of the same batch.
            if (QuoteDecoder.IsExactly(message) && sender.Value < roster.All.Length)
                catalog.BoardOf(QuoteDecoder.WrapExactly(message).Series).PrefetchFor(roster[sender].LastParty);
            else if (NewOrderDecoder.IsExactly(message))
                catalog.Prefetch(NewOrderDecoder.WrapExactly(message).Series);
        }
    }

    /// <summary>First the orders, and when they have come, their neighbours: where they are, and where they are going.</summary>
    private void PrefetchOrders(MessageBlock commands, ReadOnlySpan<Guess> guessed)
    {
        foreach (var guess in guessed)
            Prefetch.All(ref orders[guess.Order]);

        var place = 0;
        foreach (var (_, message) in commands)
        {
            ref var order = ref orders[guessed[place++].Order];
            if (order.Place != OrderPlace.CentralBook)
                continue;

            Prefetch.All(ref orders[order.NextInBucket]);
            Prefetch.Line(ref orders[order.Previous].Next);
            Prefetch.Line(ref orders[order.Next].Previous);
            if (ReplaceOrderDecoder.IsExactly(message))
                central.PrefetchBackOfQueue(catalog[order.Series][order.Side], ReplaceOrderDecoder.WrapExactly(message).Price ?? default);
            else
                orders.ByOwner.PrefetchNeighbours(order);
        }
    }

    private struct Guess
    {
        public int Order;
        public MemberId Sender;
    }
}
