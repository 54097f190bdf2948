using SharpFuzz;

namespace Ante.Fuzz;

internal static class Program
{
    private const string Usage = "usage: Ante.Fuzz frames|messages|journal fuzz | unpack CORPUS DIR | pack CORPUS DIR | run FILE...";

    private static int Main(string[] args)
    {
        Coverage.Attach();
        switch (Target.Named(args.FirstOrDefault("")), args)
        {
            case ({ } target, [_, "fuzz"]):
                Fuzz(target);
                return 0;
            case ({ } target, [_, "unpack", var corpus, var folder]):
                Directory.CreateDirectory(folder);
                foreach (var (index, input) in target.Inputs(corpus).Index())
                    File.WriteAllBytes(Path.Combine(folder, $"{index:D4}"), input);
                return 0;
            case ({ } target, [_, "pack", var corpus, var folder]):
                return Pack(target, corpus, folder);
            case ({ } target, [_, "run", .. var files]):
                return files.Select(file => Survives(target, file)).ToList().Contains(false) ? 1 : 0;
            default:
                Console.Error.WriteLine(Usage);
                return 2;
        }
    }

    private static void Fuzz(Target target)
    {
        // What runs only once must not count as the first input's coverage.
        target.Run([]);
        using var input = new MemoryStream();
        Fuzzer.OutOfProcess.Run(stream =>
        {
            input.SetLength(0);
            stream.CopyTo(input);
            target.Run(input.ToArray());
        });
    }

    /// <summary>Keeps each input, shortest first, that reaches an edge which the seeds and those before it do not.</summary>
    private static int Pack(Target target, string corpus, string folder)
    {
        target.Run([]);
        var edges = target.Seeds().ToList().SelectMany(seed => Coverage.EdgesOf(target, seed)).ToHashSet();
        var fromSeeds = edges.Count;
        if (fromSeeds == 0)
        {
            Console.Error.WriteLine("The assemblies are not instrumented, so no input can be told from another.");
            return 2;
        }

        var inputs = Directory.GetFiles(folder).Order(StringComparer.Ordinal).Select(File.ReadAllBytes).OrderBy(input => input.Length);
        var kept = inputs.Where(input => Coverage.EdgesOf(target, input).FindAll(edges.Add).Count > 0).ToList();
        File.WriteAllLines(corpus, kept.Select(input => Convert.ToBase64String(input)));
        Console.WriteLine($"The seeds reach {fromSeeds} edges, and {kept.Count} more inputs reach {edges.Count}.");
        return 0;
    }

    private static bool Survives(Target target, string file)
    {
        try
        {
            Console.WriteLine($"{file}: {string.Join(", ", target.Run(File.ReadAllBytes(file)))}");
            return true;
        }
        catch (Exception fault)
        {
            Console.WriteLine($"{file}: {fault}");
            return false;
        }
    }
}
