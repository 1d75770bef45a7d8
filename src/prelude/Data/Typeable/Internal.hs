{-# LANGUAGE NoImplicitPrelude, PolyKinds #-}

module Data.Typeable.Internal (Typeable (..), TypeRep (..), TyCon (..), conRep#, appRep#, typeOf, cast) where

import Data.Proxy (Proxy (..))
import GHC.Base
import GHC.List (length)
import GHC.Num
import GHC.Show
import Hasklet.Derive ()
import Hasklet.Prim (primCoerce)

-- | The constraint solver supplies the instances, from 'conRep#' and 'appRep#'.
class Typeable a where
  typeRep# :: Proxy a -> TypeRep

data TyCon = TyCon {tyConName :: String, tyConModule :: String} deriving (Eq, Ord)

data TypeRep = TypeRep TyCon [TypeRep] deriving (Eq, Ord)

conRep# :: String -> String -> TypeRep
conRep# home name = TypeRep (TyCon (if name == "->" then "FUN" else name) home) []

appRep# :: TypeRep -> TypeRep -> TypeRep
appRep# (TypeRep con arguments) argument = TypeRep con (arguments ++ [argument])

instance Show TyCon where
  showsPrec _ con = showString (tyConName con)

instance Show TypeRep where
  showsPrec precedence (TypeRep con arguments) = case (tyConName con, arguments) of
    (name, []) -> showString name
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("FUN", [from, to]) -> showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (name@('(' : _), first : rest)
      | length rest + 2 == length name -> showParen True (showsPrec 10 first . eachAfter ',' rest)
    (name, _) -> showParen (precedence > 9) (showString name . eachAfter ' ' arguments)
    where
      eachAfter :: Char -> [TypeRep] -> ShowS
      eachAfter separator = foldr (\rep later -> showChar separator . showsPrec 10 rep . later) id

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep# (Proxy :: Proxy a)

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeOf x == typeRep# (Proxy :: Proxy b) then Just (primCoerce x) else Nothing
