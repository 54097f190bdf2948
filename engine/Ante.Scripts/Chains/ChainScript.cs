using Ante.Scripts.Parsing;

namespace Ante.Scripts.Chains;

/// <summary>Writes the script that lists a chain, quotes it as the specialist and opens it.</summary>
internal static class ChainScript
{
    public const string Specialist = "SPEC";

    public static void Write(Chain chain, TextWriter script)
    {
        script.WriteLine($"date {chain.TradingDay:O}");
        foreach (var listed in chain.Classes)
        {
            var minQuote = listed.MinQuote is { } size ? $" min-quote={size}" : "";
            script.WriteLine($"class {listed.Name} kind={listed.Kind.Word()} ticks={ClassLine.Spell(listed.Ticks.Bands)}{minQuote}");
            script.WriteLine($"specialist {Specialist} {listed.Name}");
        }

        var names = chain.Classes.Select(listed => listed.Name).ToHashSet();
        foreach (var listed in chain.Classes)
        {
            foreach (var contract in listed.Contracts)
            {
                var inClass = LongestPrefix(contract.Root, names) == listed.Name ? "" : $" in {listed.Name}";
                script.WriteLine($"series {contract.Symbol}{inClass}");
            }
        }

        foreach (var contract in chain.Classes.SelectMany(listed => listed.Contracts).Where(contract => contract.IsQuoted))
        {
            script.WriteLine($"{Specialist} quote {contract.Symbol} {contract.Bid} {contract.Offer}");
            script.WriteLine($"{Specialist} open {contract.Symbol}");
        }
    }

    /// <summary>The class that the market gives a series whose line names none.</summary>
    private static string LongestPrefix(string root, HashSet<string> names) =>
        root == "" || names.Contains(root) ? root : LongestPrefix(root[..^1], names);
}
