namespace Ante.Fuzz;

/// <summary>A part of an input: a kind, an argument, two bytes of length, and that many bytes. Any input is a list of these.</summary>
internal readonly record struct Step(byte Kind, byte Argument, byte[] Bytes)
{
    private const int PrefixLength = 4;
    private const int MaxSteps = 256;

    public static List<Step> Split(ReadOnlySpan<byte> input)
    {
        List<Step> steps = [];
        while (input.Length >= PrefixLength && steps.Count < MaxSteps)
        {
            var length = Math.Min(Sbe.Read<ushort>(input, 2), input.Length - PrefixLength);
            steps.Add(new Step(input[0], input[1], input.Slice(PrefixLength, length).ToArray()));
            input = input[(PrefixLength + length)..];
        }

        return steps;
    }

    public static byte[] Join(params IEnumerable<Step> steps) => [.. steps.SelectMany(step => step.Encode())];

    private byte[] Encode() => [Kind, Argument, .. BitConverter.GetBytes((ushort)Bytes.Length), .. Bytes];
}
