namespace Ante.Market.Tests;

public class ProvisionsPageTests
{
    [Test]
    public void Every_type_and_test_that_the_page_names_exists()
    {
        static IEnumerable<string> TypesIn(string folder) =>
            Directory.EnumerateFiles(Repo.PathOf(folder), "*.cs", SearchOption.AllDirectories).Select(Path.GetFileNameWithoutExtension);

        var rows = File.ReadLines(Repo.PathOf("docs/provisions.md")).Select(line => line.Split('|')).Where(cells => cells.Length == 6);
        string[] NamesIn(int column) => [.. rows.SelectMany(cells => cells[column].Split('`').Where((_, place) => place % 2 == 1))];

        Assert.That(NamesIn(3), Is.Not.Empty);
        Assert.That(NamesIn(3).Except(TypesIn("engine")), Is.Empty);
        Assert.That(NamesIn(4).Except(TypesIn("tests")).Except(Cases.All.Select(name => Path.ChangeExtension(name, null))), Is.Empty);
    }
}
