namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="Transcriber"/> for a class's move between partitions.</summary>
internal sealed class MoveTranscriber(Transcriber names) : MessageHandler
{
    private CommandPrinter Printer => field ??= new(names);

    protected override void OnClassMoving(ClassMovingDecoder message) => names.Write($"moving {message.ClassName} {message.Stage.Word()}");

    protected override void OnSetUpPart(SetUpPartDecoder message) =>
        names.Write($"part {Printer.Print(ExchangeOperator.Id, message.Command)}");

    protected override void OnOrderMoved(OrderMovedDecoder message) =>
        names.Write($"moved {names.Who(message.Header, message.OrderId, message.Series)}");
}
