-- Functor, Foldable and user Monoid instances on a user tree.
-- Arguments: 160000
import System.Environment (getArgs)

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)

instance Foldable Tree where
  foldMap _ Leaf = mempty
  foldMap f (Node l x r) = foldMap f l <> f x <> foldMap f r

newtype Total a = Total a deriving Show

instance Num a => Semigroup (Total a) where
  Total a <> Total b = Total (a + b)

instance Num a => Monoid (Total a) where
  mempty = Total 0

data Range a = Empty | Range a a deriving Show

instance Ord a => Semigroup (Range a) where
  Empty <> r = r
  r <> Empty = r
  Range a b <> Range c d = Range (min a c) (max b d)

instance Ord a => Monoid (Range a) where
  mempty = Empty

summary :: (Foldable t, Ord a, Num a) => t a -> (Total Int, Total a, Range a)
summary = foldMap (\x -> (Total 1, Total x, Range x x))

build :: Int -> Int -> Tree Int
build lo hi
  | lo > hi = Leaf
  | otherwise = Node (build lo (mid - 1)) mid (build (mid + 1) hi)
  where
    mid = (lo + hi) `div` 2

main :: IO ()
main = do
  [arg] <- getArgs
  let tree = fmap (\x -> x * 7919 `mod` 10007) (build 1 (read arg))
  print (summary tree)
  print (sum tree, length tree, maximum tree, (-1) `elem` tree, all (>= 0) tree)
  print (foldr (\x h -> (h * 31 + x) `mod` 1000003) 0 tree)
  print (foldMap (\x -> if even x then Just (Total (toInteger x)) else Nothing) tree)
