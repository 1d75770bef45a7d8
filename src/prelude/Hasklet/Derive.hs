{-# LANGUAGE NoImplicitPrelude #-}

-- | What derived instances call, so that the code generated for each type stays small.
module Hasklet.Derive where

import GHC.Base
import GHC.Enum
import GHC.Num
import GHC.Show
import Hasklet.Prim (constructorIndex)

-- | For a value of a type without constructors, which can only be an exception or a loop.
impossible :: a -> b
impossible value = value `seq` errorWithoutStackTrace "a value of a type that has no constructors"

-- Eq and Ord

sameConstructor :: a -> a -> Bool
sameConstructor a b = constructorIndex a == constructorIndex b
{-# INLINE sameConstructor #-}

earlierConstructor :: a -> a -> Bool
earlierConstructor a b = constructorIndex a < constructorIndex b
{-# INLINE earlierConstructor #-}

compareConstructors :: a -> a -> Ordering
compareConstructors a b = compare (constructorIndex a) (constructorIndex b)
{-# INLINE compareConstructors #-}

thenCompare :: Ordering -> Ordering -> Ordering
thenCompare EQ rest = rest
thenCompare decided _ = decided
{-# INLINE thenCompare #-}

thenLess :: Ordering -> Bool -> Bool
thenLess LT _ = True
thenLess EQ rest = rest
thenLess GT _ = False
{-# INLINE thenLess #-}

-- Show

showPrefix :: Int -> String -> [ShowS] -> ShowS
showPrefix depth name fields rest
  | depth > 10 = '(' : name ++ spaced fields (')' : rest)
  | otherwise = name ++ spaced fields rest

spaced :: [ShowS] -> ShowS
spaced [] rest = rest
spaced (field : fields) rest = ' ' : field (spaced fields rest)

showInfix :: Int -> Int -> String -> ShowS -> ShowS -> ShowS
showInfix depth precedence operator left right = showParen (depth > precedence) (\rest -> left (operator ++ right rest))

showRecord :: Int -> String -> [(String, ShowS)] -> ShowS
showRecord depth name fields = showParen (depth > 10) (\rest -> name ++ labelled " {" fields rest)

labelled :: String -> [(String, ShowS)] -> ShowS
labelled _ [] rest = '}' : rest
labelled before ((label, field) : fields) rest = before ++ label ++ " = " ++ field (labelled ", " fields rest)

-- Enum

succConstructor :: Enum a => a -> a
succConstructor a = toEnum (constructorIndex a + 1)
{-# INLINE succConstructor #-}

predConstructor :: Enum a => a -> a
predConstructor a = toEnum (constructorIndex a - 1)
{-# INLINE predConstructor #-}

enumFromThenWithin :: Enum a => a -> a -> a -> a -> [a]
enumFromThenWithin first final from next = enumFromThenTo from next (if earlierConstructor next from then first else final)

outsideEnumeration :: String -> Int -> Int -> String
outsideEnumeration name highest tag =
  "toEnum{" ++ name ++ "}: tag (" ++ show tag ++ ") is outside of enumeration's range (0," ++ show highest ++ ")"

-- Ix

-- | Those of all the constructors that lie within the bounds.
constructorRange :: [a] -> (a, a) -> [a]
constructorRange constructors bounds = [each | each <- constructors, constructorInRange bounds each]

constructorOffset :: (a, a) -> a -> Int
constructorOffset (lower, _) a = constructorIndex a - constructorIndex lower

constructorInRange :: (a, a) -> a -> Bool
constructorInRange (lower, upper) a = not (earlierConstructor a lower || earlierConstructor upper a)

rowMajor :: Int -> Int -> Int -> Int
rowMajor row width column = row * width + column
{-# INLINE rowMajor #-}
