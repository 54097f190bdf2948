namespace Ante.Codecs.Generator.Writing;

/// <summary>Writes the base class that turns bytes into a call for each kind of message.</summary>
internal static class HandlerWriter
{
    public static void Write(Source source, List<Message> messages)
    {
        source.Add("""
            /// <summary>Override the messages that you want. A decoder is valid only during the call.</summary>
            public abstract class MessageHandler
            {
                /// <summary>A message that is cut short, or that this version of the schema does not know.</summary>
                protected virtual void OnUnreadable(ReadOnlySpan<byte> message) { }
            """);
        foreach (var block in messages.Select(message => message.Block))
        {
            source.AddSummary(block.Description);
            source.Add($"protected virtual void On{block.Name}({block.Name}Decoder message) {{ }}");
        }

        source.AddSummary("Calls the method for the message's type. Override it to see every message.");
        source.Add("public virtual void Handle(ReadOnlySpan<byte> message)\n{\nswitch (Schema.TypeOf(message))\n{");
        foreach (var name in messages.Select(message => message.Block.Name))
            source.Add($"case MessageType.{name}: Handle{name}(message); break;");
        source.Add("default: OnUnreadable(message); break;\n}\n}");

        // One method for each, so that a call sets up only the decoder that it needs.
        foreach (var name in messages.Select(message => message.Block.Name))
        {
            source.Add($$"""
                private void Handle{{name}}(ReadOnlySpan<byte> message)
                {
                    if ({{name}}Decoder.TryWrap(message, out var decoder)) On{{name}}(decoder);
                    else OnUnreadable(message);
                }
                """);
        }

        source.Add("}");
    }
}
