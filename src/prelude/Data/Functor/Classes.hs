-- | Equality, order, reading and showing for type constructors. The containers and transformers import this
-- module, so it imports nothing beyond the Prelude.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, Eq2 (..), eq2, Ord2 (..), compare2
  , Show2 (..), showsPrec2
  , Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith, showsUnaryWith, showsBinaryWith
  , readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1
  ) where

import Data.Foldable (toList)
import Data.Proxy
import GHC.Base (NonEmpty (..))
import GHC.Read (Read (..), expectP, list, paren, parens)
import GHC.Show (showListWith)
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList item items = showListWith (liftShowsPrec item items 0)

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}
  liftReadsPrec item items = readPrec_to_S (fromReadS liftReadPrec item items)
  liftReadList item items = readPrec_to_S (fromReadS liftReadListPrecDefault item items) 0
  liftReadPrec item items = readS_to_Prec (fromReadPrec liftReadsPrec item items)
  liftReadListPrec item items = readS_to_Prec (\_ -> fromReadPrec liftReadList item items)

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2
    :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 a as b bs = showListWith (liftShowsPrec2 a as b bs 0)

class Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}
  liftReadsPrec2 a as b bs = readPrec_to_S (fromReadS (fromReadS liftReadPrec2 a as) b bs)
  liftReadList2 a as b bs = readPrec_to_S (fromReadS (fromReadS liftReadListPrec2Default a as) b bs) 0
  liftReadPrec2 a as b bs = readS_to_Prec (fromReadPrec (fromReadPrec liftReadsPrec2 a as) b bs)
  liftReadListPrec2 a as b bs = readS_to_Prec (\_ -> fromReadPrec (fromReadPrec liftReadList2 a as) b bs)

-- | These pass on the parsers of an item and of a list of items in the other style.
fromReadS :: (ReadPrec a -> ReadPrec [a] -> r) -> (Int -> ReadS a) -> ReadS [a] -> r
fromReadS use item items = use (readS_to_Prec item) (readS_to_Prec (const items))

fromReadPrec :: ((Int -> ReadS a) -> ReadS [a] -> r) -> ReadPrec a -> ReadPrec [a] -> r
fromReadPrec use item items = use (readPrec_to_S item) (readPrec_to_S items 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault item items = readPrec_to_S (fromReadS liftReadListPrec item items) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault item items = list (liftReadPrec item items)

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = readPrec_to_S (fromReadS (fromReadS liftReadListPrec2 a as) b bs) 0

liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = list (liftReadPrec2 a as b bs)

readData :: ReadPrec a -> ReadPrec a
readData = parens . prec 10

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith item name build = expectP (Ident name) >> build <$> step item

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name build = readUnaryWith first name build <*> step second

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData afterName context = readParen (context > 10) (concatMap (uncurry afterName) . lex)

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith item name build found input =
  if found == name then [(build x, rest) | (x, rest) <- item 11 input] else []

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name build found input =
  [(partial y, end) | (partial, rest) <- readsUnaryWith first name build found input, (y, end) <- second 11 rest]

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith item name context x = showParen (context > 10) (showString name . showChar ' ' . item 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name context x = showsUnaryWith second (name ++ ' ' : first 11 x "") context

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ items _ = items

instance Read1 [] where
  liftReadPrec _ items = items

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec item items context (x :| xs) = showParen (context > 5) (item 6 x . showString " :| " . items xs)

instance Read1 NonEmpty where
  liftReadPrec item items = parens (prec 5 ((:|) <$> step item <* expectP (Symbol ":|") <*> items))

instance Eq1 Maybe where
  liftEq same x y = liftEq same (toList x) (toList y)

instance Ord1 Maybe where
  liftCompare order x y = liftCompare order (toList x) (toList y)

instance Show1 Maybe where
  liftShowsPrec item _ context = maybe (showString "Nothing") (showsUnaryWith item "Just" context)

instance Read1 Maybe where
  liftReadPrec item _ = parens (Nothing <$ expectP (Ident "Nothing")) +++ readData (readUnaryWith item "Just" Just)

instance Eq1 Proxy where liftEq _ _ _ = True
instance Ord1 Proxy where liftCompare _ _ _ = EQ
instance Show1 Proxy where liftShowsPrec _ _ = showsPrec
instance Read1 Proxy where liftReadPrec _ _ = readPrec

instance Eq2 Either where
  liftEq2 left _ (Left x) (Left y) = left x y
  liftEq2 _ right (Right x) (Right y) = right x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 left right = either (\x -> either (left x) (const LT)) (\x -> either (const GT) (right x))

instance Show2 Either where
  liftShowsPrec2 left _ right _ context =
    either (showsUnaryWith left "Left" context) (showsUnaryWith right "Right" context)

instance Read2 Either where
  liftReadPrec2 left _ right _ = readData (readUnaryWith left "Left" Left +++ readUnaryWith right "Right" Right)

instance Eq a => Eq1 (Either a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Either a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Either a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 (Either a) where liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq2 (,) where
  liftEq2 first second (a, b) (a', b') = first a a' && second b b'

instance Ord2 (,) where
  liftCompare2 first second (a, b) (a', b') = first a a' <> second b b'

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, b) = showParen True (first 0 a . showChar ',' . second 0 b)

instance Read2 (,) where
  liftReadPrec2 first _ second _ = parens (paren ((,) <$> first <* expectP (Punc ",") <*> second))

instance Eq a => Eq1 ((,) a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 ((,) a) where liftCompare = liftCompare2 compare
instance Show a => Show1 ((,) a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 ((,) a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
