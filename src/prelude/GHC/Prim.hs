{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Prim (seq) where

infixr 0 `seq`

foreign import prim "seq" seq :: a -> b -> b
