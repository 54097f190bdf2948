namespace Ante.Market.Events;

/// <summary>Encodes what the operator and orders' owners are told as a class moves between partitions.</summary>
internal sealed class MoveEvents(EventStream stream, Roster roster, MarketClock clock) : PrivateEventWriter(stream, roster, clock)
{
    public void Moving(OptionClass optionClass) =>
        _ = new ClassMovingEncoder(For(ExchangeOperator.Id, ClassMovingEncoder.EmptyLength))
        {
            Header = Next(ExchangeOperator.Id),
            ClassName = optionClass.Name,
            SeriesCount = optionClass.Series.Length,
            Stage = optionClass.Stage,
        };

    public void Part(ReadOnlySpan<byte> command) =>
        _ = new SetUpPartEncoder(For(ExchangeOperator.Id, SetUpPartEncoder.EmptyLength + command.Length))
        {
            Header = Next(ExchangeOperator.Id),
            Command = command,
        };

    public void BudgetPart(BudgetScope scope, Budget budget, MemberName member = default, ClassName className = default) =>
        Part(new SetQuoteBudgetEncoder(stackalloc byte[SetQuoteBudgetEncoder.EmptyLength])
        {
            Scope = scope,
            Member = member,
            ClassName = className,
            QuotesPerSecond = budget.PerSecond,
            Burst = budget.IsOff ? null : budget.Burst,
        }.Encoded);

    public void Moved(in Order order) => _ = new OrderMovedEncoder(For(order.Owner, OrderMovedEncoder.EmptyLength))
    {
        Header = Next(order.Owner),
        OrderId = order.Id,
        Series = order.Series,
    };
}
