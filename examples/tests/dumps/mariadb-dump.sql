/*M!999999\- enable the sandbox mode */ 
-- ------------------------------------------------------

/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;

CREATE DATABASE /*!32312 IF NOT EXISTS*/ `shop` /*!40100 DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci */;

USE `shop`;

DROP TABLE IF EXISTS `odd ``name`` é`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `odd ``name`` é` (
  `id` int(11) NOT NULL,
  `note` text DEFAULT NULL COMMENT 'it''s \\',
  `flags` bit(2) DEFAULT b'1',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `odd ``name`` é` WRITE;
/*!40000 ALTER TABLE `odd ``name`` é` DISABLE KEYS */;
/*!40000 ALTER TABLE `odd ``name`` é` ENABLE KEYS */;
UNLOCK TABLES;
DELIMITER ;;
/*!50003 CREATE*/ /*!50017 DEFINER=`root`@`localhost`*/ /*!50003 TRIGGER t BEFORE INSERT ON `odd ``name`` é` FOR EACH ROW BEGIN SET @n := '*/ \''; END 
*/;;
DELIMITER ;

DROP TABLE IF EXISTS `strings`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `strings` (
  `s` text DEFAULT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `strings` WRITE;
/*!40000 ALTER TABLE `strings` DISABLE KEYS */;
INSERT INTO `strings` VALUES
(''),
('it\'s'),
('\'\''),
('\"'),
('`'),
('\\'),
('\\\''),
('a\\'),
('C:\\Users'),
('\\.'),
('a\n\\.\nb'),
('\\N'),
('	'),
('\r\n'),
('$$'),
('$_$ $a$'),
('/* open'),
('*/'),
('-- a'),
('# a'),
(';'),
('\Z'),
('é 変数 🦀'),
(' '),
('COPY t FROM stdin;\n'),
('\n\\connect x');
/*!40000 ALTER TABLE `strings` ENABLE KEYS */;
UNLOCK TABLES;

DROP TABLE IF EXISTS `v`;
/*!50001 DROP VIEW IF EXISTS `v`*/;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `v` AS SELECT
 NULL AS `a`,
 NULL AS `b` */;
SET character_set_client = @saved_cs_client;

/*!50003 DROP PROCEDURE IF EXISTS `p` */;
DELIMITER ;;
CREATE DEFINER=`root`@`localhost` PROCEDURE `p`()
BEGIN SELECT @@version, "a\"b"; # it's
END
;;
DELIMITER ;

USE `shop`;

/*!50001 DROP VIEW IF EXISTS `v`*/;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
/*!50001 VIEW `v` AS select `odd ``name`` é`.`id` <=> 1 AS `a`,'it\'s' AS `b` from `odd ``name`` é` */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;

