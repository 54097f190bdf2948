using Ante.Market.AutoEx;

namespace Ante.Scripts.Running;

/// <summary>The part of <see cref="Transcriber"/> for the auto-ex and montage models.</summary>
internal sealed class ModelTranscriber(Transcriber names) : MessageHandler
{
    protected override void OnSignedOn(SignedOnDecoder message) =>
        names.Write($"wheel {names.Who(message.Header)} {message.ClassName} {(message.On == 1 ? "on" : "off")}");

    protected override void OnAutoExChanged(AutoExChangedDecoder message) =>
        names.Write($"auto-ex {names.Market.NameOf(message.ClassId)} {(message.On == 1 ? "on" : "off")} {message.Size}");

    protected override void OnAutoExNotice(AutoExNoticeDecoder message) => names.Write(
        $"notice {names.Who(message.Header)} {message.ClassName} {(message.IsDelegated == 1 ? "delegated" : "unreliable")} "
        + $"{message.Member}");

    protected override void OnPetitionChanged(PetitionChangedDecoder message) => names.Write(
        $"petition {names.Who(message.Header)} {message.Petitioner} {message.ClassName} {message.Status.Word()}"
        + ModelCommandPrinter.Spell(AutoExTerms.Of(message)));

    protected override void OnDeclined(DeclinedDecoder message) => names.Write(
        $"declined {names.Who(message.Header)} {message.Member} {names.NameOf(message.Series)} {message.Side.Word()} "
        + $"{message.Size}@{message.Price}");

    protected override void OnDelivered(DeliveredDecoder message) => names.Write(
        $"delivered {names.Who(message.Header, default, message.Series)} {message.Owner}/{message.OrderId} {message.Size}@{message.Price}");

    protected override void OnCounterparty(CounterpartyDecoder message) => names.Write(
        $"counterparty {names.Who(message.Header, message.OrderId, message.Series)} {message.Counterparty}"
        + CommandPrinter.Optional(" ", message.Sale?.Word()));
}
