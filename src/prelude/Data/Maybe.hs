{-# LANGUAGE NoImplicitPrelude #-}

module Data.Maybe (Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe) where

import GHC.Base
import GHC.Stack.Types

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x

isJust :: Maybe a -> Bool
isJust Nothing = False
isJust _ = True

isNothing :: Maybe a -> Bool
isNothing Nothing = True
isNothing _ = False

foreign import link "GHC.Exception:raiseErrorCall" raiseErrorCall :: String -> CallStack -> a

fromJust :: HasCallStack => Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = raiseErrorCall "Maybe.fromJust: Nothing" (pushCallSite "error" site callStack)
  where
    site = "libraries/base/Data/Maybe.hs:148:21 in base:Data.Maybe"

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback Nothing = fallback
fromMaybe _ (Just x) = x

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

maybeToList :: Maybe a -> [a]
maybeToList Nothing = []
maybeToList (Just x) = [x]

catMaybes :: [Maybe a] -> [a]
catMaybes options = [x | Just x <- options]

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y -> y : mapMaybe f xs
