{-# LANGUAGE DeriveTraversable #-}

module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG, vertices, edges, outdegree, indegree
  , transposeG, dfs, dff, topSort, reverseTopSort, components, scc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs, Tree (Node), Forest
  ) where

import Data.Array
import Data.Functor.Classes
import Data.List (sortOn)
import qualified Data.Map as Map
import Data.Maybe (mapMaybe)
import qualified Data.Set as Set
import Data.Tree
import Data.Tuple (swap)
import Text.ParserCombinators.ReadPrec ((+++))

type Vertex = Int

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance Eq1 SCC where
  liftEq same (AcyclicSCC v) (AcyclicSCC w) = same v w
  liftEq same (CyclicSCC vs) (CyclicSCC ws) = liftEq same vs ws
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec item _ context (AcyclicSCC v) = showsUnaryWith item "AcyclicSCC" context v
  liftShowsPrec _ items context (CyclicSCC vs) = showsUnaryWith (const items) "CyclicSCC" context vs

instance Read1 SCC where
  liftReadPrec item items =
    readData (readUnaryWith item "AcyclicSCC" AcyclicSCC +++ readUnaryWith items "CyclicSCC" CyclicSCC)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC = foldr (:) []

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length nodes - 1) (sortOn (\(_, key, _) -> key) nodes)
    numbers = Map.fromList [(key, v) | (v, (_, key, _)) <- assocs table]
    vertexOf key = Map.lookup key numbers

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeOf, _) -> (graph, nodeOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(v, w) | (v, targets) <- assocs graph, w <- targets]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree = outdegree . transposeG

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (map swap (edges graph))

dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = fst (explore Set.empty roots)
  where
    explore !seen [] = ([], seen)
    explore seen (v : others)
      | Set.member v seen = explore seen others
      | otherwise = case explore (Set.insert v seen) (graph ! v) of
          (below, seenBelow) -> case explore seenBelow others of (beside, seenAll) -> (Node v below : beside, seenAll)

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components graph = dff (buildG (bounds graph) (edges graph ++ map swap (edges graph)))
scc graph = dfs graph (topSort (transposeG graph))

topSort, reverseTopSort :: Graph -> [Vertex]
topSort = reverse . reverseTopSort
reverseTopSort graph = foldr postorder [] (dff graph)
  where
    postorder (Node v below) rest = foldr postorder (v : rest) below

reachable :: Graph -> Vertex -> [Vertex]
reachable graph v = concatMap flatten (dfs graph [v])

path :: Graph -> Vertex -> Vertex -> Bool
path graph v w = w `elem` reachable graph v

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map (fmap nodeOf . component) (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    component (Node v []) | v `notElem` graph ! v = AcyclicSCC v
    component tree = CyclicSCC (flatten tree)
