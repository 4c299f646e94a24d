import { Alert, Stack } from '@mantine/core';
import { centavos, money, number, sumMoney } from '../format';
import { Facts } from '../ui';
import type { DpsCompletaFragment, TributacaoCompletaFragment } from './iss.generated';
import classes from './iss.module.css';
import { NomeDoMunicipio } from './lugares';
import { BENEFICIOS, EXIGIBILIDADES, RECOLHIMENTOS, REGIMES, RETENCOES, RETENCOES_FEDERAIS } from './palavras';

interface Props {
  dps: DpsCompletaFragment;
  tributacao: TributacaoCompletaFragment;
}

const seHouver = (valor: string | null) => (valor && centavos(valor) !== 0n ? money(valor) : undefined);

function fatosDoIbsCbs({ cst, exemplo, ibsEstadual, ibsMunicipal, cbs }: NonNullable<Props['tributacao']['ibsCbs']>) {
  if (!ibsEstadual || !ibsMunicipal || !cbs)
    return [
      { label: 'IBS e CBS', value: `Não calculados: o emissor não conhece a redução ou a dispensa do CST ${cst}` },
    ];
  const ressalva = exemplo ? ', com alíquotas de exemplo' : '';
  return [
    { label: 'IBS', value: money(sumMoney([ibsEstadual.valor, ibsMunicipal.valor])) + ressalva },
    { label: 'CBS', value: money(cbs.valor) + ressalva },
  ];
}

/** From the price to what the customer pays. */
function Conta({ dps, tributacao }: Props) {
  const federais = Object.entries(RETENCOES_FEDERAIS) as [keyof typeof RETENCOES_FEDERAIS, string][];
  const abatimentos: (readonly [string, string | null])[] = [
    ['Desconto incondicionado', dps.descontoIncondicionado],
    ['Desconto condicionado', dps.descontoCondicionado],
    ['ISS retido', tributacao.retencao === 'NENHUMA' ? null : tributacao.iss],
    ...federais.map(([campo, nome]) => [nome, dps[campo]] as const),
  ];
  const linhas = [
    ['Valor do serviço', money(dps.valorServicos)],
    ...abatimentos.flatMap(([nome, valor]) => (seHouver(valor) ? [[nome, `− ${seHouver(valor) ?? ''}`]] : [])),
    ['Valor líquido', money(tributacao.valorLiquido)],
  ];
  return (
    <dl className={classes.conta}>
      {linhas.map(([nome, valor]) => (
        <div key={nome}>
          <dt>{nome}</dt>
          <dd>{valor}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A note's amounts, and what the law made of them. Select `...DpsCompleta` and `...TributacaoCompleta`. */
export function ResumoDaTributacao({ dps, tributacao }: Props) {
  const { exigibilidade, retencao, municipioDeIncidencia: incidencia, beneficio, ibsCbs } = tributacao;
  return (
    <Stack>
      <Conta dps={dps} tributacao={tributacao} />
      <Facts
        items={[
          { label: 'Deduções', value: seHouver(tributacao.deducoes) },
          { label: 'Redução da base', value: seHouver(tributacao.reducaoDaBase) },
          { label: 'Base de cálculo', value: money(tributacao.base) },
          { label: `ISS (${number(tributacao.aliquota)}%)`, value: money(tributacao.iss) },
          {
            label: 'Como se paga',
            value: tributacao.recolhimento === 'RETIDO' ? RETENCOES[retencao] : RECOLHIMENTOS[tributacao.recolhimento],
          },
          { label: 'Devido em', value: incidencia && <NomeDoMunicipio codigo={incidencia} /> },
          { label: 'Regime', value: tributacao.regime !== 'NORMAL' && REGIMES[tributacao.regime] },
          { label: 'Exigibilidade', value: exigibilidade !== 'EXIGIVEL' && EXIGIBILIDADES[exigibilidade] },
          { label: 'Processo', value: tributacao.numeroDoProcesso },
          { label: 'Benefício', value: beneficio && `${BENEFICIOS[beneficio.tipo]} (${beneficio.fundamento})` },
          ...(ibsCbs ? fatosDoIbsCbs(ibsCbs) : []),
          { label: 'Tributos aproximados', value: seHouver(dps.totalDeTributos) },
        ]}
      />
      {tributacao.exemplo && (
        <Alert color="yellow" role="note" p="xs">
          O cálculo usou valores de exemplo, que a prefeitura ainda não confirmou.
        </Alert>
      )}
    </Stack>
  );
}
