package org.epfd.srs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The SRS tables, with the columns of the v9 and v10 layouts that an examination reads. Tables that the SRS keys by group
 * also get the group's {@code ntc_id}, so that a notice can be read and replaced as a whole.
 */
public enum Table {
    NOTICE("ntc_id:i* ntc_type:c ntf_rsn:c st_cur:c act_code:c tgt_ntc_id:i adm:c d_rcv:d wic_no:i d_wic:d"),
    NON_GEO(
            "ntc_id:i* sat_name:t ref_body:c nbr_sat_td:i density:r avg_dist:r f_x_zone:f x_zone:r multi_config_type:c examset_type:c"
                    + " nbr_config:i config_no:i"),
    ORBIT("ntc_id:i* orb_id:i* nbr_sat_pl:i inclin_ang:r apog:r apog_exp:i perig:r perig_exp:i op_ht:r op_ht_exp:i"
            + " apog_km:r perig_km:r op_ht_km:r perig_arg:r long_asc:r f_stn_keep:f rpt_prd_dd:i rpt_prd_hh:i"
            + " rpt_prd_mm:i rpt_prd_ss:i keep_rnge:r f_precess:f precession:r orbit_set_id:i act_code:c"),
    PHASE("ntc_id:i* orb_id:i* orb_sat_id:i* phase_ang:r"),
    S_BEAM("ntc_id:i* emi_rcp:c* beam_name:t* freq_min:r freq_max:r f_all_orbit:f"),
    GRP(
            "ntc_id:i* grp_id:i* emi_rcp:c beam_name:t freq_min:r freq_max:r bdwdth:r elev_min:r noise_t:r d_rcv:d act_code:c"
                    + " gso_sep:r"),
    FREQ("ntc_id:i grp_id:i* seq_no:i emi_rcp:c freq_min:r freq_max:r"),
    EMISS("ntc_id:i grp_id:i* seq_no:i design_emi:c"),
    E_AS_STN("ntc_id:i grp_id:i* seq_no:i* e_as_id:i stn_name:t stn_type:c long_dec:r lat_dec:r bmwdth:r"),
    EPFD_PARAM("ntc_id:i* scen_id:i* nbr_sat_td:i density:r avg_dist:r f_x_zone:f x_zone:r elev_min:r"),
    EPFD_FREQ("ntc_id:i* scen_id:i* seq_no:i emi_rcp:c freq_min:r freq_max:r"),
    SAT_OPER("ntc_id:i* scen_id:i lat_fr:r* lat_to:r* nbr_op_sat:i"),
    MASK_INFO("ntc_id:i* mask_id:i* f_mask:c freq_min:r freq_max:r"),
    MASK_LNK1("ntc_id:i grp_id:i scen_id:i seq_no:i orb_id:i sat_orb_id:i mask_id:i*"),
    MASK_LNK2("ntc_id:i grp_id:i scen_id:i seq_no:i seq_e_as:i e_as_id:i orb_id:i sat_orb_id:i mask_id:i*"),
    MASK_LNK3("ntc_id:i* param_id:i*"),
    GEO("ntc_id:i* sat_name:t long_nom:r inclin_exc:r"),
    E_STN("ntc_id:i* stn_name:t sat_name:t long_nom:r lat_dec:r long_dec:r"),
    E_ANT("ntc_id:i* emi_rcp:c* beam_name:t* gain:r bmwdth:r pattern_id:i"),
    /** The one table that belongs to no notice. */
    ANT_TYPE("pattern_id:i* pattern:t apl_name:t"),
    /** What each mask's XML says of itself, and the hash under which the XML is kept. */
    MASKS(
            "ntc_id:i* mask_id:i* f_mask:c form:t freq_min:r freq_max:r refbw_khz:r es_id:i lat_min:r lat_max:r xml_hash:t"),
    SRV_CLS("ntc_id:i grp_id:i* seq_no:i stn_cls:c"),
    ORBIT_LNK("ntc_id:i* emi_rcp:c beam_name:t orb_id:i f_all_sat:f"),
    SAT_LNK("ntc_id:i* emi_rcp:c beam_name:t orb_id:i orb_sat_id:i"),
    /** The further files of a notice that came in several, each by the hash under which its rows are kept. */
    NOTICE_PART("ntc_id:i* part_no:i* rows_hash:t*");

    @SuppressWarnings("ImmutableEnumChecker") // Both are unmodifiable.
    private final List<Column> columns;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Integer> positions;

    /** @param layout name:type for each column, the type by its initial, with * on those that may not be empty */
    Table(String layout) {
        columns = Stream.of(layout.split(" ", -1)).map(Table::column).toList();
        positions = IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> columns.get(i).name(), i -> i));
    }

    private static Column column(String layout) {
        int colon = layout.indexOf(':');
        char initial = Character.toUpperCase(layout.charAt(colon + 1));
        Column.Type type = Arrays.stream(Column.Type.values())
                .filter(known -> known.name().charAt(0) == initial)
                .findFirst()
                .orElseThrow();
        return new Column(layout.substring(0, colon), type, layout.endsWith("*"));
    }

    public static Optional<Table> named(String name) {
        return Arrays.stream(values())
                .filter(table -> table.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Column> columns() {
        return columns;
    }

    public boolean has(String column) {
        return positions.containsKey(column);
    }

    /** The columns in which no two rows may agree. Links have none: a repeated link says nothing new. */
    public List<String> key() {
        return switch (this) {
            case MASK_LNK1, MASK_LNK2, SRV_CLS, ORBIT_LNK, SAT_LNK -> List.of();
            case NOTICE_PART -> List.of("part_no");
            case FREQ, EMISS -> List.of("grp_id", "seq_no");
            case EPFD_FREQ -> List.of("scen_id", "seq_no");
            case SAT_OPER -> List.of("scen_id", "lat_fr", "lat_to");
            default -> columns.stream().filter(Column::key).map(Column::name).toList();
        };
    }

    int position(String column) {
        return Objects.requireNonNull(positions.get(column), column);
    }
}
