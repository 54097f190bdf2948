using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Ante.Cli;

/// <summary>Options that several commands take, with one way of refusing a value.</summary>
internal static class Flags
{
    private const string DataWords = "The exchange's data directory.";

    public static Option<string> Data(bool isRequired) =>
        new("--data") { Description = DataWords, HelpName = "DIR", Required = isRequired };

    public static Argument<string> Directory() => Files<string>("DIR", DataWords, ArgumentArity.ExactlyOne);

    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    public static Option<DateTime?> Time(string name, string description) =>
        Parsed<DateTime>(name, "TIME", description, "a time from 2000 to 2099 such as 2029-01-02T09:30", text =>
        {
            try
            {
                return Scripts.Parsing.Values.DateAndTime(text);
            }
            catch (FormatException)
            {
                return null;
            }
        });

    public static Option<int?> Port(string description) => Number("--port", description, 0, 65_535);

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object instead." };

    public static Option<T?> Number<T>(string name, string description, T least, T most)
        where T : struct, INumber<T> =>
        Parsed<T>(name, "N", $"{description} From {least} to {most}.", $"a number from {least} to {most}", text =>
            T.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && number >= least
                && number <= most ? number : null);

    /// <summary>Values with commas between them, each different.</summary>
    public static Option<T[]> List<T>(string name, string helpName, string description, string expected, int most, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = helpName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                var values = Array.ConvertAll(result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries), word => parse(word));
                if (values.Length > most || values.Contains(null) || values.Distinct().Count() < values.Length)
                {
                    result.AddError(
                        $"{name} must be up to {most} different {expected}, with commas between, not \"{result.Tokens[0].Value}\".");
                }

                return [.. values.OfType<T>()];
            },
        };

    public static Option<T?> Parsed<T>(string name, string helpName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                var value = parse(result.Tokens[0].Value);
                if (value is null)
                    result.AddError($"{name} must be {expected}, not \"{result.Tokens[0].Value}\".");
                return value;
            },
        };

    public static Argument<T> Files<T>(string name, string description, ArgumentArity arity) =>
        new(name) { Description = description, Arity = arity };
}
