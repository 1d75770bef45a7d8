{-# LANGUAGE DeriveTraversable #-}

module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF
  , foldTree, flatten, levels, drawTree, drawForest
  ) where

import Control.Monad (ap)
import Control.Monad.Fix
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (toList)
import Data.Functor.Classes
import Data.Traversable (mapAccumL)
import GHC.Read (expectP, parens)
import Text.ParserCombinators.ReadPrec (prec, reset)
import Text.Read.Lex (Lexeme (..))

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Read, Show, Functor, Traversable)

type Forest a = [Tree a]

instance Foldable Tree where
  foldMap f (Node x children) = f x <> foldMap (foldMap f) children
  foldr f end (Node x children) = f x (foldr (flip (foldr f)) end children)
  null _ = False

instance Applicative Tree where
  pure x = Node x []
  (<*>) = ap

instance Monad Tree where
  Node x children >>= f = case f x of Node y grafted -> Node y (grafted ++ map (>>= f) children)

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node x children -> Node x [mfix ((!! i) . subForest . f) | (i, _) <- zip [0 ..] children]

instance Eq1 Tree where
  liftEq same (Node x xs) (Node y ys) = same x y && liftEq (liftEq same) xs ys

instance Ord1 Tree where
  liftCompare order (Node x xs) (Node y ys) = order x y <> liftCompare (liftCompare order) xs ys

instance Show1 Tree where
  liftShowsPrec item items context (Node x children) = showParen (context > 10) $
    showString "Node {rootLabel = " . item 0 x . showString ", subForest = "
      . liftShowList item items children . showChar '}'

instance Read1 Tree where
  liftReadPrec item items = parens $ prec 11 $ do
    label <- mapM_ expectP [Ident "Node", Punc "{", Ident "rootLabel", Punc "="] >> reset item
    children <- mapM_ expectP [Punc ",", Ident "subForest", Punc "="] >> liftReadListPrec item items
    Node label children <$ expectP (Punc "}")

instance MonadZip Tree where
  mzipWith f (Node x xs) (Node y ys) = Node (f x y) (zipWith (mzipWith f) xs ys)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = let (label, seeds) = grow seed in Node label (unfoldForest grow seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(label, seeds) -> Node label <$> unfoldForestM grow seeds
unfoldTreeM_BF grow seed = head <$> unfoldForestM_BF grow [seed]

unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  below <- unfoldForestM_BF grow (concatMap snd level)
  return (snd (mapAccumL adopt below level))
  where
    adopt trees (label, own) = let (children, others) = splitAt (length own) trees in (others, Node label children)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node label children) = f label (map (foldTree f) children)

flatten :: Tree a -> [a]
flatten = toList

levels :: Tree a -> [[a]]
levels tree = go [tree]
  where
    go [] = []
    go trees = map rootLabel trees : go (concatMap subForest trees)

drawTree :: Tree String -> String
drawTree = unlines . foldTree (\label children -> lines label ++ branches children)
  where
    branches [] = []
    branches [child] = branch "`- " "   " child
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch mark margin child = "|" : zipWith (++) (mark : repeat margin) child

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree
