import { IconMailOff } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { useList, useQuery } from '@/shared/api';
import { count, date, money, number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { DataTable, Empty, Facts, Figures, Page, SearchInput, Section, useChoice, useParam } from '@/shared/ui';
import { Registro } from '../../Registro';
import { Ocorrencias } from '../tarefas/Ocorrencias';
import { ListarAvisosDaCampanha, VerCampanha, type CampanhaVistaFragment as Vista } from './cobranca.generated';
import { colunasDoAviso } from './colunas';
import { Entrega } from './Entrega';
import { ENTREGAS, FASES, PAPEIS, SITUACOES, useTributos } from './palavras';

const AJUDA = [
  'O que é pago na guia de um aviso conta sempre para a sua campanha. O que é pago de outro modo, ou parcelado, conta para o último aviso enviado e não devolvido, durante os dias de apuração.',
  'Imprima os avisos, leve-os ao correio e registre a postagem: só então eles contam como enviados. Depois de uma devolução por endereço errado, novas cartas esperam a correção do cadastro.',
];
const DE_FORA = {
  title: 'Ficaram de fora',
  description: 'A seleção alcançou estes débitos, mas eles não podiam ser cobrados.',
};
const ROTULOS = Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [rotulo]]) => [situacao, rotulo]));

function Resultado({ resultado }: Vista) {
  const { avisos, atendidos, cobrado, arrecadado, parcelado, pagoNasGuias, pagoDeOutroModo, pagoEmPrestacoes } =
    resultado;
  return (
    <Section title="Resultado">
      <Figures
        items={[
          { label: 'Cobrado', value: money(cobrado), note: count(resultado.debitos, 'débito', 'débitos') },
          { label: 'Arrecadado', value: money(arrecadado), color: 'green' },
          { label: 'Parcelado', value: money(parcelado) },
          { label: 'Avisos atendidos', value: `${number(atendidos)} de ${number(avisos)}` },
        ]}
      />
      <Facts
        items={[
          { label: 'Pago nas guias', value: money(pagoNasGuias) },
          { label: 'Pago de outro modo', value: money(pagoDeOutroModo) },
          { label: 'Pago em prestações', value: money(pagoEmPrestacoes) },
        ]}
      />
    </Section>
  );
}

function Avisos({ id }: { id: string }) {
  const [busca, setBusca] = useParam('busca', '');
  const [situacao, porSituacao] = useChoice<keyof typeof SITUACOES>('situacao', 'Situação', ROTULOS, 'Todas');
  const filtro = { situacao, busca: busca || null };
  return (
    <Section title="Avisos">
      <DataTable
        label="Avisos"
        rows={useList(ListarAvisosDaCampanha, { id, filtro }, ({ campanha }) => campanha?.avisos)}
        rowKey={(aviso) => aviso.id}
        exportAs="avisos"
        filters={
          <>
            <SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
            {porSituacao}
          </>
        }
        columns={[
          {
            label: 'Devedor',
            value: ({ contribuinte }) => contribuinte.nome,
            link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}?aba=cobranca`,
          },
          ...colunasDoAviso(useCan()('cobranca.emitir')),
        ]}
        empty={
          <Empty icon={IconMailOff} title={busca || situacao ? 'Nenhum aviso com esses filtros' : 'Nenhum aviso'} />
        }
      />
    </Section>
  );
}

function faixa<Valor>(de: Valor | null | undefined, ate: Valor | null | undefined, mostrar: (valor: Valor) => string) {
  return [de && `desde ${mostrar(de)}`, ate && `até ${mostrar(ate)}`].filter(Boolean).join(' ');
}

function Termos({ entrega, comGuia, diasDePrazo, diasDeApuracao, criterios }: Vista) {
  const tributos = useTributos();
  const dias = (quantos: number) => count(quantos, 'dia', 'dias');
  return (
    <Section title="Como foi pedida">
      <Facts
        items={[
          { label: 'Entrega', value: ENTREGAS[entrega], wide: true },
          { label: 'Guia anexa', value: comGuia ? 'Sim' : 'Não' },
          { label: 'Prazo para pagar', value: dias(diasDePrazo) },
          { label: 'Apuração', value: dias(diasDeApuracao) },
          { label: 'Débitos', value: !criterios && 'Escolhidos pela régua de cobrança' },
          { label: 'Tributos', value: criterios?.tributos?.map((codigo) => tributos[codigo] ?? codigo).join(', ') },
          { label: 'Fases', value: criterios?.fases?.map((fase) => FASES[fase]).join(', ') },
          { label: 'Exercícios', value: faixa(criterios?.exercicioDe, criterios?.exercicioAte, String) },
          { label: 'Vencimentos', value: faixa(criterios?.vencimentoDe, criterios?.vencimentoAte, date) },
          { label: 'Total por devedor', value: faixa(criterios?.valorMinimo, criterios?.valorMaximo, money) },
          { label: 'Bairro', value: criterios?.bairro },
          { label: 'Devedores', value: criterios?.contribuinteId && 'Só um' },
          { label: 'Sem aviso há', value: criterios?.semAvisoHaDias && dias(criterios.semAvisoHaDias) },
        ]}
      />
    </Section>
  );
}

export default function Campanha() {
  const { id = '' } = useParams();
  const emite = useCan()('cobranca.emitir');
  return (
    <Registro
      query={useQuery(VerCampanha, { id, emite })}
      pick={({ campanha }) => campanha}
      titulos={['Campanha', 'Campanha não encontrada']}
    >
      {(campanha) => (
        <Page
          title={campanha.nome}
          subtitle={`${PAPEIS[campanha.tipo]}, de ${date(campanha.criadaEm)}`}
          back={{ to: '/campanhas', label: 'Cobrança amigável' }}
          help={AJUDA}
        >
          {campanha.emissao && <TarefaProgress id={campanha.emissao.id} label="Emitindo os avisos" />}
          <Resultado {...campanha} />
          <Entrega campanha={campanha} emite={emite} />
          <Avisos id={id} />
          {campanha.emissao && <Ocorrencias tarefaId={campanha.emissao.id} erros={DE_FORA} />}
          <Termos {...campanha} />
        </Page>
      )}
    </Registro>
  );
}
