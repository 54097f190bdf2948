namespace Ante.Fuzz;

/// <summary>Throws if the input shows a fault. Otherwise it gives the names of the outcomes that the input reached.</summary>
internal delegate HashSet<string> RunInput(ReadOnlySpan<byte> input);

/// <param name="Seeds">Well-formed inputs, made with today's encoders.</param>
internal sealed record Target(string Name, RunInput Run, Func<IEnumerable<byte[]>> Seeds)
{
    public static Target? Named(string name) => name switch
    {
        "frames" => new(name, FrameTarget.Run, FrameTarget.Seeds),
        "messages" => new(name, MessageTarget.Run, MessageTarget.Seeds),
        "journal" => new(name, JournalTarget.Run, JournalTarget.Seeds),
        _ => null,
    };

    public static void Require(bool isKept, string promise)
    {
        if (!isKept)
            throw new InvalidOperationException($"A promise was broken: {promise}.");
    }

    /// <summary>The seeds, then a corpus file's inputs, which are one to a line in Base64.</summary>
    public IEnumerable<byte[]> Inputs(string corpus) => Seeds().Concat(File.ReadLines(corpus).Select(Convert.FromBase64String));
}
