{-# LANGUAGE GADTs #-}

-- | Finger trees measured by size (Hinze and Paterson, "Finger trees: a simple general-purpose data structure").
-- One type serves for elements, inner nodes and digits, so the depth of a piece does not show in its type.
module Data.Sequence.Internal
  ( Seq (Nil), Piece (Leaf), size, cons, snoc, viewLeft, viewRight, append, splitAround, elementAt, adjustAt, mapFrom, reversed
  ) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable (Foldable (..))
import Data.Functor.Classes
import Data.String (IsString (..))
import GHC.Base (Alternative (..), MonadPlus, Semigroup (..), ap)
import GHC.Read (Read (..), readApplied)
import GHC.Real (powerBy)
import GHC.Show (showsApplied)

-- | An element, or a group of pieces of one depth with the number of elements in them. Only a digit has one or four.
data Piece a
  = Leaf a
  | One !Int !(Piece a)
  | Two !Int !(Piece a) !(Piece a)
  | Three !Int !(Piece a) !(Piece a) !(Piece a)
  | Four !Int !(Piece a) !(Piece a) !(Piece a) !(Piece a)

-- | The middle holds pieces one level deeper. It is lazy, which keeps the amortised bounds when versions are shared.
data Seq a = Nil | Single !(Piece a) | Deep !Int !(Piece a) (Seq a) !(Piece a)

weight :: Piece a -> Int
weight (Leaf _) = 1
weight (One n _) = n
weight (Two n _ _) = n
weight (Three n _ _ _) = n
weight (Four n _ _ _ _) = n

size :: Seq a -> Int
size Nil = 0
size (Single piece) = weight piece
size (Deep n _ _ _) = n

one :: Piece a -> Piece a
one a = One (weight a) a

two :: Piece a -> Piece a -> Piece a
two a b = Two (weight a + weight b) a b

three :: Piece a -> Piece a -> Piece a -> Piece a
three a b c = Three (weight a + weight b + weight c) a b c

members :: Piece a -> [Piece a]
members (Leaf _) = []
members (One _ a) = [a]
members (Two _ a b) = [a, b]
members (Three _ a b c) = [a, b, c]
members (Four _ a b c d) = [a, b, c, d]

grouped :: [Piece a] -> Piece a
grouped [a] = one a
grouped [a, b] = two a b
grouped [a, b, c] = three a b c
grouped [a, b, c, d] = Four (weight a + weight b + weight c + weight d) a b c d
grouped _ = error "Data.Sequence: a digit has one to four pieces"

cons :: Piece a -> Seq a -> Seq a
cons new Nil = Single new
cons new (Single a) = Deep (weight new + weight a) (one new) Nil (one a)
cons new (Deep n front middle back) = case front of
  One m a -> Deep total (Two (w + m) new a) middle back
  Two m a b -> Deep total (Three (w + m) new a b) middle back
  Three m a b c -> Deep total (Four (w + m) new a b c) middle back
  Four _ a b c d -> middle `seq` Deep total (two new a) (cons (three b c d) middle) back
  Leaf _ -> Deep total (two new front) middle back
  where
    !w = weight new
    !total = n + w

snoc :: Seq a -> Piece a -> Seq a
snoc Nil new = Single new
snoc (Single a) new = cons a (Single new)
snoc (Deep n front middle back) new = case back of
  One m a -> Deep total front middle (Two (m + w) a new)
  Two m a b -> Deep total front middle (Three (m + w) a b new)
  Three m a b c -> Deep total front middle (Four (m + w) a b c new)
  Four _ a b c d -> middle `seq` Deep total front (snoc middle (three a b c)) (two d new)
  Leaf _ -> Deep total front middle (two back new)
  where
    !w = weight new
    !total = n + w

viewLeft :: Seq a -> Maybe (Piece a, Seq a)
viewLeft Nil = Nothing
viewLeft (Single a) = Just (a, Nil)
viewLeft (Deep n front middle back) = case front of
  Two m a b -> shrunk a (One (m - weight a) b)
  Three m a b c -> shrunk a (Two (m - weight a) b c)
  Four m a b c d -> shrunk a (Three (m - weight a) b c d)
  One m a -> Just (a, withoutFront (n - m) middle back)
  Leaf _ -> Just (front, withoutFront (n - 1) middle back)
  where
    shrunk a digit = let !rest = Deep (n - weight a) digit middle back in Just (a, rest)

viewRight :: Seq a -> Maybe (Seq a, Piece a)
viewRight Nil = Nothing
viewRight (Single a) = Just (Nil, a)
viewRight (Deep n front middle back) = case back of
  Two m a b -> shrunk (One (m - weight b) a) b
  Three m a b c -> shrunk (Two (m - weight c) a b) c
  Four m a b c d -> shrunk (Three (m - weight d) a b c) d
  One m a -> Just (withoutBack (n - m) front middle, a)
  Leaf _ -> Just (withoutBack (n - 1) front middle, back)
  where
    shrunk digit a = let !rest = Deep (n - weight a) front middle digit in Just (rest, a)

-- | A tree of the given size that lacks one of its digits, and takes another from its middle.
withoutFront :: Int -> Seq a -> Piece a -> Seq a
withoutFront n middle back = case viewLeft middle of
  Just (front, rest) -> Deep n front rest back
  Nothing -> fromPieces (members back)

withoutBack :: Int -> Piece a -> Seq a -> Seq a
withoutBack n front middle = case viewRight middle of
  Just (rest, back) -> Deep n front rest back
  Nothing -> fromPieces (members front)

fromPieces :: [Piece a] -> Seq a
fromPieces pieces = foldl' snoc Nil pieces

append :: Seq a -> Seq a -> Seq a
append left right = joined left [] right

joined :: Seq a -> [Piece a] -> Seq a -> Seq a
joined Nil between right = foldr cons right between
joined left between Nil = foldl' snoc left between
joined (Single a) between right = foldr cons right (a : between)
joined left between (Single a) = snoc (foldl' snoc left between) a
joined (Deep n front middle back) between (Deep n' front' middle' back') =
  let !inner = joined middle (nodes (members back ++ between ++ members front')) middle'
   in Deep (n + sum (map weight between) + n') front inner back'
  where
    nodes [a, b, c, d] = [two a b, two c d]
    nodes (a : b : c : rest@(_ : _)) = three a b c : nodes rest
    nodes few = [grouped few]

-- | The piece that holds a position, which must be in range, and the trees on either side of it.
splitAround :: Int -> Seq a -> (Seq a, Piece a, Seq a)
splitAround _ Nil = error "Data.Sequence: nothing to split"
splitAround _ (Single a) = (Nil, a, Nil)
splitAround i (Deep n front middle back)
  | i < weight front = case splitGroup i front of
      (before, a, after) -> (fromPieces before, a, withFront after middle back)
  | i < backStart = case splitAround (i - weight front) middle of
      (left, node, right) -> case splitGroup (i - weight front - size left) node of
        (before, a, after) -> (withBack front left before, a, withFront after right back)
  | otherwise = case splitGroup (i - backStart) back of
      (before, a, after) -> (withBack front middle before, a, fromPieces after)
  where
    backStart = n - weight back
    withFront [] inner digit = withoutFront (size inner + weight digit) inner digit
    withFront pieces inner digit = deep (grouped pieces) inner digit
    withBack digit inner [] = withoutBack (weight digit + size inner) digit inner
    withBack digit inner pieces = deep digit inner (grouped pieces)
    deep first inner final = Deep (weight first + size inner + weight final) first inner final

splitGroup :: Int -> Piece a -> ([Piece a], Piece a, [Piece a])
splitGroup position group = go position [] (members group)
  where
    go i before (a : after) = if i < weight a then (reverse before, a, after) else go (i - weight a) (a : before) after
    go _ before [] = (reverse before, group, [])

-- | For a position in range. The element is wrapped so that finding it does not evaluate it.
elementAt :: Int -> Seq a -> Maybe a
elementAt !_ Nil = Nothing
elementAt i (Single piece) = within i piece
elementAt i (Deep n front middle back)
  | i < weight front = within i front
  | i < n - weight back = elementAt (i - weight front) middle
  | otherwise = within (i - n + weight back) back

within :: Int -> Piece a -> Maybe a
within !_ (Leaf x) = Just x
within i (One _ a) = within i a
within i (Two _ a b) = withinEither i a b
within i (Three _ a b c) = if i < weight a then within i a else withinEither (i - weight a) b c
within i (Four _ a b c d) =
  let !half = weight a + weight b in if i < half then withinEither i a b else withinEither (i - half) c d

withinEither :: Int -> Piece a -> Piece a -> Maybe a
withinEither !i a b = if i < weight a then within i a else within (i - weight a) b

-- | Replaces the element at a position in range with the leaf that the function makes of it.
adjustAt :: (a -> Piece a) -> Int -> Seq a -> Seq a
adjustAt change = inTree
  where
    inTree !_ Nil = Nil
    inTree i (Single piece) = Single (inPiece i piece)
    inTree i (Deep n front middle back)
      | i < weight front = Deep n (inPiece i front) middle back
      | i < n - weight back = let !inner = inTree (i - weight front) middle in Deep n front inner back
      | otherwise = Deep n front middle (inPiece (i - n + weight back) back)
    inPiece !i piece
      | i < 0 || i >= weight piece = piece
      | otherwise = case piece of
          Leaf x -> change x
          _ -> mapMembers (\offset -> inPiece (i - offset)) piece

-- | Applies a function that keeps weights to each member of a group and its offset there.
{-# INLINE mapMembers #-}
mapMembers :: (Int -> Piece a -> Piece b) -> Piece a -> Piece b
mapMembers f (Two n a b) = Two n (f 0 a) (f (weight a) b)
mapMembers f (Three n a b c) = Three n (f 0 a) (f (weight a) b) (f (n - weight c) c)
mapMembers f (Four n a b c d) = Four n (f 0 a) (f (weight a) b) (f (weight a + weight b) c) (f (n - weight d) d)
mapMembers f (One n a) = One n (f 0 a)
mapMembers f leaf = f 0 leaf

-- | Maps with the index of each element, counting from the given one.
mapFrom :: (Int -> a -> b) -> Int -> Seq a -> Seq b
mapFrom f = inTree
  where
    inTree !_ Nil = Nil
    inTree i (Single piece) = Single (inPiece i piece)
    inTree i (Deep n front middle back) =
      Deep n (inPiece i front) (inTree (i + weight front) middle) (inPiece (i + n - weight back) back)
    inPiece !i (Leaf x) = Leaf (f i x)
    inPiece i group = mapMembers (\offset -> inPiece (i + offset)) group

reversed :: Seq a -> Seq a
reversed Nil = Nil
reversed (Single piece) = Single (mirrored piece)
reversed (Deep n front middle back) = Deep n (mirrored back) (reversed middle) (mirrored front)

mirrored :: Piece a -> Piece a
mirrored leaf@(Leaf _) = leaf
mirrored group = grouped (reverse (map mirrored (members group)))

instance Foldable Seq where
  foldr f = inTree
    where
      inTree rest Nil = rest
      inTree rest (Single piece) = inPiece piece rest
      inTree rest (Deep _ front middle back) = inPiece front (inTree (inPiece back rest) middle)
      inPiece (Leaf x) rest = f x rest
      inPiece (One _ a) rest = inPiece a rest
      inPiece (Two _ a b) rest = inPiece a (inPiece b rest)
      inPiece (Three _ a b c) rest = inPiece a (inPiece b (inPiece c rest))
      inPiece (Four _ a b c d) rest = inPiece a (inPiece b (inPiece c (inPiece d rest)))
  foldl f start xs = foldr (flip f) start (reversed xs)
  foldr1 f xs = if null xs then error "foldr1: empty sequence" else foldr1 f (toList xs)
  foldl1 f xs = if null xs then error "foldl1: empty sequence" else foldl1 f (toList xs)
  length = size
  null Nil = True
  null _ = False

instance Functor Seq where
  fmap f xs = mapFrom (\_ x -> f x) 0 xs

instance Traversable Seq where
  traverse f xs = fromPieces . map Leaf <$> traverse f (toList xs)

instance Applicative Seq where
  pure x = Single (Leaf x)
  (<*>) = ap

instance Monad Seq where
  xs >>= f = foldl' (\acc x -> append acc (f x)) Nil xs

instance MonadFix Seq where
  mfix f = mapFrom (\i _ -> fix (\x -> toList (f x) !! i)) 0
    (f (error "mfix for Data.Sequence.Seq applied to strict function."))

instance MonadZip Seq where
  mzipWith f xs ys = fromPieces (map Leaf (zipWith f (toList xs) (toList ys)))

instance Alternative Seq where
  empty = Nil
  (<|>) = append

instance MonadPlus Seq

instance Semigroup (Seq a) where
  (<>) = append
  stimes n xs = if n <= 0 then Nil else powerBy append xs n

instance Monoid (Seq a) where
  mempty = Nil

instance Eq a => Eq (Seq a) where
  xs == ys = size xs == size ys && toList xs == toList ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Seq a) where
  showsPrec context xs = showsApplied context "fromList" (toList xs)

instance Read a => Read (Seq a) where
  readPrec = readApplied "fromList" (fromPieces . map Leaf)

instance a ~ Char => IsString (Seq a) where
  fromString = fromPieces . map Leaf

instance Eq1 Seq where
  liftEq same xs ys = length xs == length ys && liftEq same (toList xs) (toList ys)

instance Ord1 Seq where
  liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Seq where
  liftShowsPrec _ items context xs = showsUnaryWith (const items) "fromList" context (toList xs)

instance Read1 Seq where
  liftReadPrec _ items = readData (readUnaryWith items "fromList" (fromPieces . map Leaf))
