-- Dijkstra's algorithm on a grid, with Data.Set as the queue and Data.Map for the distances.
import Data.List (foldl')
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set

type Point = (Int, Int)

size :: Int
size = 260

cost :: Point -> Int
cost (x, y) = 1 + (x * x * 7 + y * 13 + x * y) `mod` 9

neighbours :: Point -> [Point]
neighbours (x, y) = [(a, b) | (a, b) <- [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)], a >= 0, b >= 0, a < size, b < size]

search :: Set.Set (Int, Point) -> Map.Map Point Int -> Map.Map Point Int
search queue done = case Set.minView queue of
  Nothing -> done
  Just ((d, p), rest)
    | p `Map.member` done -> search rest done
    | otherwise -> search (foldl' (\q n -> Set.insert (d + cost n, n) q) rest (neighbours p)) (Map.insert p d done)

main :: IO ()
main = do
  let distances = search (Set.singleton (0, (0, 0))) Map.empty
  print (Map.lookup (size - 1, size - 1) distances, maximum (Map.elems distances))
