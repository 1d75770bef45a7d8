module GHC.Arr
  ( Array (..), Storage (..), boxed, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  , numElements, unsafeAt, offsetIn, allocate, store, copy, fillFromList, fillFromPairs, accumulate, building
  ) where

import Data.Foldable (Foldable (..))
import GHC.IO.Unsafe
import GHC.Ix
import GHC.Read (Read (readPrec), expectP, parens)
import Hasklet.Prim
import Text.ParserCombinators.ReadPrec (prec, step)
import Text.Read.Lex (Lexeme (Ident))

infixl 9 !, //

-- | The bounds, the size and the elements. Every other kind of array, mutable ones too, is a newtype of this one.
data Array i e = Array !i !i !Int !(Array# e)

-- | What a kind of array holds where nothing was put, and whether it evaluates what is put in, as the unboxed ones do.
data Storage e = Storage {blank :: e, isStrict :: !Bool}

boxed :: Storage e
boxed = Storage (errorWithoutStackTrace "(Array.!): undefined array element") False

allocate :: Ix i => (i, i) -> e -> IO (Array i e)
allocate limits@(low, high) initial
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | otherwise = newArray# size initial >>= \slots -> return $! Array low high size slots
  where
    size = rangeSize limits

copy :: Array i e -> IO (Array i e)
copy (Array low high size slots) = copyArray# slots >>= \copied -> return $! Array low high size copied

-- | The second check guards against an unlawful instance of 'Ix'.
{-# INLINE offsetIn #-}
offsetIn :: Ix i => Array i e -> i -> Int
offsetIn (Array low high size _) i = let !at = index (low, high) i in if at >= 0 && at < size then at else badOffset at size

{-# NOINLINE badOffset #-}
badOffset :: Int -> Int -> a
badOffset at size = errorWithoutStackTrace ("Error in array index; " ++ show at ++ " not in range [0.." ++ show size ++ ")")

{-# INLINE store #-}
store :: Storage e -> Array i e -> Int -> e -> IO ()
store storage (Array _ _ _ slots) !at x = if isStrict storage then writeArray# slots at $! x else writeArray# slots at x

building :: IO (Array i e) -> (Array i e -> IO ()) -> Array i e
building start fill = unsafePerformIO (start >>= \new -> fill new >> return new)

fillFromList :: Storage e -> [e] -> Array i e -> IO ()
fillFromList storage values target = go 0 values
  where
    go !at remaining
      | at < numElements target, x : rest <- remaining = store storage target at x >> go (at + 1) rest
      | otherwise = return ()

fillFromPairs :: Ix i => Storage e -> [(i, e)] -> Array i e -> IO ()
fillFromPairs storage pairs target = mapM_ (\(i, x) -> store storage target (offsetIn target i) x) pairs

accumulate :: Ix i => (e -> a -> e) -> [(i, a)] -> Array i e -> IO ()
accumulate combine pairs target@(Array _ _ _ slots) = mapM_ add pairs
  where
    add (i, x) = let !at = offsetIn target i in readArray# slots at >>= \old -> writeArray# slots at $! combine old x

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = building (allocate limits (blank boxed)) (fillFromPairs boxed pairs)

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits values = building (allocate limits (blank boxed)) (fillFromList boxed values)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine initial limits pairs = building (allocate limits initial) (accumulate combine pairs)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
old // pairs = building (copy old) (fillFromPairs boxed pairs)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine old pairs = building (copy old) (accumulate combine pairs)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source old = listArray limits [old ! source i | i <- range limits]

{-# INLINE (!) #-}
(!) :: Ix i => Array i e -> i -> e
table ! i = unsafeAt table (offsetIn table i)

unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ _ slots) at = indexArray# slots at

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

numElements :: Array i e -> Int
numElements (Array _ _ size _) = size

indices :: Ix i => Array i e -> [i]
indices table = range (bounds table)

elems :: Array i e -> [e]
elems table = foldr (:) [] table

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

withElements :: Array i a -> [b] -> Array i b
withElements (Array low high size _) values =
  building (Array low high size <$> newArray# size (blank boxed)) (fillFromList boxed values)

instance Functor (Array i) where
  fmap f table = withElements table (map f (elems table))

instance Foldable (Array i) where
  foldr f end table = go 0
    where
      go !at = if at == numElements table then end else f (unsafeAt table at) (go (at + 1))
  foldl f start table = foldl f start (elems table)
  foldl' f start table = foldl' f start (elems table)
  foldr1 f table = foldr1 f (nonEmptyElems "foldr1" table)
  foldl1 f table = foldl1 f (nonEmptyElems "foldl1" table)
  toList = elems
  length = numElements
  null table = numElements table == 0

nonEmptyElems :: String -> Array i e -> [e]
nonEmptyElems function table = if null table then errorWithoutStackTrace (function ++ ": empty Array") else elems table

instance Ix i => Traversable (Array i) where
  traverse f table = withElements table <$> traverse f (elems table)

instance (Ix i, Eq e) => Eq (Array i e) where
  left == right = null left && null right || bounds left == bounds right && elems left == elems right

instance (Ix i, Ord e) => Ord (Array i e) where
  compare left right = compare (assocs left) (assocs right)

instance (Ix a, Show a, Show b) => Show (Array a b) where
  showsPrec precedence table =
    showParen (precedence > 10) (showString "array " . showsPrec 11 (bounds table) . showChar ' ' . showsPrec 11 (assocs table))

instance (Ix a, Read a, Read b) => Read (Array a b) where
  readPrec = parens (prec 10 (expectP (Ident "array") >> array <$> step readPrec <*> step readPrec))
