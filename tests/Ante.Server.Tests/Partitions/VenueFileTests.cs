using System.Text;

namespace Ante.Server.Tests.Partitions;

public class VenueFileTests
{
    private const string East = "[[partition]]\nname = 'east'\nservers = ['127.0.0.1:5000', 'udp://127.0.0.1']\n";
    private const string West = "[[partition]]\nname = 'west'\nservers = '127.0.0.1:5001'\n";

    [Test]
    public void A_file_reads_the_same_however_it_was_saved([Values("utf-8", "utf-16", "utf-16BE")] string encoding)
    {
        using var folder = new TemporaryFolder();
        var path = Path.Combine(folder.Path, "venue.toml");
        var text = $"Format = 1 # é\n{East}CLASSES = [' xyz ', '*',]\ndata = 'one'\nresponse-port = 7\n{West}classes = 'BRK.B'";
        File.WriteAllText(path, text.Replace("\n", "  \r\n"), Encoding.GetEncoding(encoding));

        var venue = VenueFile.Read(path);

        Assert.That(new[] { "XYZ", "BRK.B", "SPY" }.Select(name => venue.PlaceOf(new(name))), Is.EqualTo(new[] { 0, 1, 0 }));
        Assert.That(venue.Partitions[0].Folders, Is.EqualTo(new[] { Path.Combine(folder.Path, "one") }));
        var east = new ClientOptions { Key = MemberKey.Generate(new("F1")), Venue = venue }.ForPartition(0);
        Assert.That(east.Channels.ResponseChannelPort, Is.EqualTo(7));
        Assert.That($"{east.Server} {east.OtherServers.Single()}", Is.EqualTo("127.0.0.1:5000 127.0.0.1:24004"));
    }

    [TestCase("", "venue:1: there is no [[partition]]")]
    [TestCase($"format = 2\n{East}", "venue:1: format must be 1")]
    [TestCase($"name = 'x'\n{East}", "venue:1: unknown key \"name\"")]
    [TestCase("[partition]\nname = 'x'", "venue:1: each table must be headed [[partition]]")]
    [TestCase("[[partition]]\nname = east", "venue:2: cannot read \"name = east\"")]
    [TestCase("[[partition]]\nservers = '127.0.0.1'", "venue:1: a partition needs a name")]
    [TestCase("[[partition]]\nname = 'x'", "venue:1: partition x needs 1 to 9 servers")]
    [TestCase("[[partition]]\nname = 'x'\nservers = '127.0.0.1:99999'", "venue:3: servers must each be HOST or HOST:PORT")]
    [TestCase("[[partition]]\nname = 'x'\nservers = [24004]", "venue:3: servers must be a list of words in quotes")]
    [TestCase("[[partition]]\nname = 'x'\nservers = ['24004']", "venue:3: servers must each be HOST or HOST:PORT")]
    [TestCase($"{East}response-port = 0", "venue:4: response-port must be a whole number")]
    [TestCase($"{East}clases = []", "venue:4: unknown key \"clases\"")]
    [TestCase($"{East}name = 'again'", "venue:4: name is already set on line 2")]
    [TestCase($"{East}classes = ['XYZ, ABC']", "venue:4: classes must each be a class's name")]
    [TestCase($"{East}classes = 'XYZ'\n{West}classes = 'xyz'", "venue:8: class XYZ is already on line 4")]
    [TestCase($"{East}{East}", "venue:5: partition east is already on line 2")]
    [TestCase($"{East}[[partition]]\nname = 'x'\nservers = '127.0.0.1:5000'", "venue:6: server 127.0.0.1:5000 is already on line 3")]
    public void A_fault_names_its_line_and_its_cause(string text, string message) =>
        Assert.That(() => VenueFile.Parse(text), Throws.TypeOf<FormatException>().With.Message.StartsWith(message));

    [Test]
    public void A_venue_has_at_most_sixteen_partitions()
    {
        var text = string.Concat(Enumerable.Range(1, 17).Select(n => $"[[partition]]\nname = 'p{n}'\nservers = '127.0.0.1:{n}'\n"));
        Assert.That(() => VenueFile.Parse(text), Throws.TypeOf<FormatException>().With.Message.Contains("49: a venue has at most 16"));
    }

    [TestCase("classes = ['A', 'xyz', 'B'] # ours\n", "classes = []\n", "classes = ['A', 'B'] # ours\n", "classes = [\"XYZ\"]\n")]
    [TestCase("classes = 'XYZ'\n", "classes = 'A' # theirs\n", "classes = []\n", "classes = [\"A\", \"XYZ\"] # theirs\n")]
    [TestCase("classes = ['XYZ']\n", "classes = ['*']\n", "classes = []\n", "classes = ['*']\n")]
    [TestCase("classes = '*'\n", "classes = [\n  'A', # é\n]\n", "classes = '*'\n", "classes = [\n  'A', \"XYZ\", # é\n]\n")]
    public void Moving_a_class_changes_nothing_else_in_the_file(string east, string west, string newEast, string newWest) =>
        Assert.That(VenueFileEditor.WithClass(East + east + West + west, "XYZ", 1), Is.EqualTo(East + newEast + West + newWest));

    [Test]
    public void A_partition_with_no_classes_gets_its_first()
    {
        var moved = VenueFile.Parse(VenueFileEditor.WithClass($"# 😀\n{East}classes = ['A', 'XYZ']\n{West}", "XYZ", 1));
        Assert.That(moved.Partitions.Select(partition => partition.Classes), Is.EqualTo(new[] { new[] { "A" }, new[] { "XYZ" } }));
    }
}
