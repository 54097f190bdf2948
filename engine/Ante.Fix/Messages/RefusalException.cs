namespace Ante.Fix.Messages;

/// <summary>A firm's message asks for what the gateway cannot do. The words go to the firm.</summary>
internal sealed class RefusalException(RefusalCode code, string words) : Exception(words)
{
    public Refusal Refusal => new(code, Message);
}
