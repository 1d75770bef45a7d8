-- Insertion, lookup and deletion in a user-defined search tree.
-- Arguments: 80000
import System.Environment (getArgs)

data Tree a = Leaf | Node (Tree a) a (Tree a)

insert :: Ord a => a -> Tree a -> Tree a
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l v r)
  | x < v = Node (insert x l) v r
  | x > v = Node l v (insert x r)
  | otherwise = t

member :: Ord a => a -> Tree a -> Bool
member _ Leaf = False
member x (Node l v r) = case compare x v of
  LT -> member x l
  EQ -> True
  GT -> member x r

delete :: Ord a => a -> Tree a -> Tree a
delete _ Leaf = Leaf
delete x (Node l v r)
  | x < v = Node (delete x l) v r
  | x > v = Node l v (delete x r)
  | otherwise = case toList r of
      [] -> l
      next : _ -> Node l next (delete next r)

toList :: Tree a -> [a]
toList Leaf = []
toList (Node l v r) = toList l ++ [v] ++ toList r

height :: Tree a -> Int
height Leaf = 0
height (Node l _ r) = 1 + max (height l) (height r)

keys :: Int -> Int -> [Int]
keys n seed = take n (map (`mod` (2 * n)) (iterate (\x -> x * 48271 `mod` 2147483647) seed))

main :: IO ()
main = do
  [arg] <- getArgs
  let n = read arg
      tree = foldr insert Leaf (keys n 1)
      pruned = foldr delete tree (keys (n `div` 2) 2)
  print (height tree, length (filter (`member` tree) (keys n 3)))
  print (height pruned, sum (toList pruned))
