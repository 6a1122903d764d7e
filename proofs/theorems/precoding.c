/* Each precoding value has one meaning, and each meaning one value. [REQ-PRECODING] [REQ-ANTENNA-PORTS] */
#include <verilte/dci.h>

/*@ lemma a_meaning_has_one_value: \forall vl_dci_config c, integer codewords, a, b, vl_precoding p;
      Precodes(c, codewords, a, p) && Precodes(c, codewords, b, p) ==> a == b;

    lemma a_value_has_one_meaning: \forall vl_dci_config c, integer codewords, v, vl_precoding p, q;
      Precodes(c, codewords, v, p) && Precodes(c, codewords, v, q) ==> p == q; */

/*@ requires Configured(codec) && HasPrecodingTable(codec->config.format, codewords) && \valid(back) && \separated(codec, back);
    assigns *back;
    behavior listed:
      assumes \exists vl_precoding p; Precodes(codec->config, codewords, value, p);
      ensures \result.scheme != VL_PRECODING_RESERVED && *back == value;
    behavior unlisted:
      assumes \forall vl_precoding p; !Precodes(codec->config, codewords, value, p);
      ensures \result.scheme == VL_PRECODING_RESERVED;
    complete behaviors; */
vl_precoding precoding_value_to_meaning_to_value(const vl_dci_codec *codec, uint8_t codewords, uint32_t value,
                                                 uint32_t *back)
{
    const vl_precoding meaning = vl_dci_precoding(codec, codewords, value);
    (void)vl_dci_precoding_value(codec, codewords, meaning, back);
    return meaning;
}

/*@ requires Configured(codec) && \valid(value) && \separated(codec, value);
    assigns *value;
    ensures \result.scheme == VL_PRECODING_NONE || \result == meaning;
    ensures (\exists integer v; Precodes(codec->config, codewords, v, meaning)) ==> \result == meaning; */
vl_precoding precoding_meaning_to_value_to_meaning(const vl_dci_codec *codec, uint8_t codewords, vl_precoding meaning,
                                                   uint32_t *value)
{
    const vl_precoding none = {VL_PRECODING_NONE, 0, 0};
    if (vl_dci_precoding_value(codec, codewords, meaning, value) != VL_OK) {
        return none;
    }
    return vl_dci_precoding(codec, codewords, *value);
}

/*@ requires \valid(back);
    assigns *back;
    ensures \result.layers != 0 ==> *back == value;
    ensures \result.layers == 0 <==> \forall vl_antenna_ports a; !Ports2C(codewords, value, a); */
vl_antenna_ports antenna_ports_value_to_meaning_to_value(uint8_t codewords, uint32_t value, uint32_t *back)
{
    const vl_antenna_ports meaning = vl_dci_antenna_ports(codewords, value);
    (void)vl_dci_antenna_ports_value(codewords, meaning, back);
    return meaning;
}
