using System.Text.RegularExpressions;

namespace Ante.Cli.Tests.Docs;

public partial class ReferenceTests
{
    [Test]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist() => Assert.That(
        from page in Page.All
        from link in page.Links
        where !link.Contains("://") && !Leads(page, link.Split('#'))
        select $"{page.Name}: {link}",
        Is.Empty);

    [Test]
    public void Every_file_of_the_repository_that_is_named_exists() => Assert.That(
        from page in Page.All
        from text in page.Spans.Concat(page.Blocks.SelectMany(block => block.Lines))
        from path in RepositoryPath().Matches(text).Select(match => match.Value)
        where !path.Contains("/bin/") && path.IndexOfAny(['*', '$']) < 0 && !Path.Exists(Repo.PathOf(path))
        select $"{page.Name}: {path}",
        Is.Empty);

    [Test]
    public void The_README_leads_to_every_page() => Assert.That(
        Page.All.Select(page => page.Name).Where(name => name.StartsWith("docs/", StringComparison.Ordinal)),
        Is.Not.Empty.And.SubsetOf(Page.All.Single(page => page.Name == "README.md").Links));

    private static bool Leads(Page from, string[] link)
    {
        var path = link[0] == "" ? from.FullPath : Path.GetFullPath(link[0], Path.GetDirectoryName(from.FullPath));
        return link is [_, var anchor] ? Page.All.Any(page => page.FullPath == path && page.Anchors.Contains(anchor)) : Path.Exists(path);
    }

    [GeneratedRegex(@"(?<![\w/.-])(samples|tests|engine|perf|docs|schemas|codecs|\.ci)/[\w./*$-]*[\w*]")]
    private static partial Regex RepositoryPath();
}
