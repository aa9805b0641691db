//! The whole headings of columns on where boxes go, and of those on orders and fragility.

use super::role::Role;

/// Each role, the headings that leave little doubt, and those that lists use for other things too.
/// Case and accents do not matter, `_` joins words, and a closing "no." or "ID" is left off.
#[rustfmt::skip]
pub const HEADINGS: [(Role, &str, &str); 9] = [
    (Role::Stop,
        "stop stops delivery_stop stop_sequence stop_seq stop_order drop_off drop_point \
        drop_sequence drop_seq drop_order delivery_sequence delivery_seq route_stop route_sequence \
        unload_sequence unloading_sequence unload_order unloading_order unload_stop unloading_point \
        stopp stoppnummer abladestelle entladestelle entladereihenfolge abladereihenfolge \
        lieferreihenfolge arrêt ordre_de_livraison ordre_de_déchargement point_de_livraison parada \
        orden_de_entrega orden_de_descarga fermata tappa ordine_di_consegna ordine_di_scarico paragem \
        ordem_de_entrega ordem_de_descarga losvolgorde losadres przystanek kolejność_rozładunku \
        kolejność_dostawy zastávka pořadí_vykládky lossningsordning остановка порядок_выгрузки \
        порядок_разгрузки точка_выгрузки точка_доставки 卸货顺序 卸貨順序 配送顺序 配送順序 站点 配送順 \
        荷降ろし順 納品順 하차_순서 배송_순서",
        "drop delivery_order halt"),
    (Role::OnFloor,
        "on_floor on_the_floor floor_only only_on_floor on_floor_only must_be_on_floor bottom_only \
        bottom_load_only ground_only on_ground nur_boden nur_am_boden am_boden auf_dem_boden \
        bodenstellung au_sol sol_uniquement uniquement_au_sol en_el_suelo solo_suelo solo_en_el_suelo \
        a_terra solo_a_terra a_pavimento no_chão apenas_no_chão op_de_vloer alleen_vloer na_podłodze \
        tylko_na_podłodze na_podlaze på_golvet на_полу на_пол только_на_пол только_на_полу 仅放底层 \
        只能放底层 必须落地 落地 床置き 床置きのみ 바닥_적재 바닥_전용",
        "floor bottom boden"),
    (Role::MaxLayers,
        "max_layers layer_limit max_high couches_max max_couches niveaux_max capas_max max_capas \
        máximo_de_capas strati_max max_strati camadas_max max_camadas maks_warstw max_vrstev \
        макс_ярусов макс_слоев ярусность 最大层数 最大層數 层数上限 最大段数 최대_단수",
        ""),
    (Role::Group,
        "keep_together ship_together pack_together load_together stay_together together same_bin \
        same_container bin_group load_group zusammen zusammenhalten \
        zusammen_laden ladegruppe garder_ensemble mantener_juntos juntos insieme tenere_insieme \
        manter_juntos bij_elkaar вместе грузить_вместе 同箱 同柜 同梱 합포장",
        "group kit gruppe groupe grupo gruppo groep grupa skupina grupp ryhmä csoport grup группа група \
        组 分组 組 分組 グループ 그룹"),
    (Role::Apart,
        "apart keep_apart keep_separate segregation segregate segregation_group segregation_class \
        separation_group temperature_zone temp_zone temperature_class temperature_regime getrennt \
        trennung trenngruppe temperaturzone ségrégation séparation zone_de_température segregación \
        separación zona_de_temperatura segregazione separazione zona_di_temperatura segregação \
        separação gescheiden temperatuurzone segregacja strefa_temperatury teplotní_zóna раздельно \
        температурный_режим температурная_зона 隔离 隔離 温区 温层 温度帯 온도대 분리_적재",
        "separate"),
    (Role::MaxPerBin,
        "max_per_bin maximum_per_bin limit_per_bin max_qty_per_bin max_count_per_bin max/bin",
        "max_per_container maximum_per_container limit_per_container max_qty_per_container \
        max/container max_per_truck max_per_vehicle max_per_van max_per_trailer max_per_load \
        max_pro_container max_je_container max_pro_lkw max_pro_fahrzeug max_pro_behälter \
        max_par_conteneur max_par_camion max_por_contenedor máximo_por_contenedor max_por_camión \
        max_per_contenitore max_por_contentor maks_na_kontener max_na_kontejner макс_на_контейнер \
        максимум_в_контейнере 每柜最多 每柜上限 每车最多 コンテナあたり最大 컨테이너당_최대"),
    (Role::Least,
        "least at_least must_ship must_load must_go must_pack must_ship_qty min_to_ship min_to_load \
        min_ship_qty min_load_qty muss_mit pflichtmenge mindestens au_moins al_menos almeno pelo_menos \
        minstens co_najmniej не_менее 至少 必装 必装数量 必須数量 필수_수량",
        "min_qty minimum_qty min_quantity minimum_quantity qty_min min_count minimum_count copies_min \
        mandatory mindestmenge mindestanzahl min_menge quantité_minimale quantité_min qté_min \
        cantidad_mínima quantità_minima quantidade_mínima minimum_aantal ilość_minimalna \
        minimální_množství минимальное_количество мин_кол_во 最小数量 最少数量 最低数量 최소_수량"),
    (Role::Order,
        "order orderid orderno ordernumber order_ref order_reference sales_order customer_order \
        purchase_order po so shipment consignment auftrag auftragsnummer auftragsnr bestellung \
        bestellnummer commande n_commande numéro_de_commande pedido número_de_pedido n_pedido ordine \
        numero_ordine encomenda ordernummer bestelling zamówienie numer_zamówienia nr_zamówienia \
        objednávka заказ номер_заказа no_заказа 订单 订单号 订单编号 訂單 訂單號 訂單編號 注文番号 受注番号 주문번호",
        ""),
    (Role::Unstackable,
        "fragile is_fragile breakable zerbrechlich frágil breekbaar kruche křehké ömtålig хрупкий \
        хрупкое хрупкий_груз 易碎 易碎品 是否易碎 割れ物 ワレモノ 파손주의",
        ""),
];
