[assembly: Parallelizable(ParallelScope.Children)]
[assembly: LevelOfParallelism(3)]

namespace Ante.Cluster.Tests;

[SetUpFixture]
public class Parallelism
{
    /// <summary>As <c>ante serve</c> does for one node.</summary>
    [OneTimeSetUp]
    public void GiveThePoolThreadsForManyNodes() => ThreadPool.SetMinThreads(32, 32);
}
