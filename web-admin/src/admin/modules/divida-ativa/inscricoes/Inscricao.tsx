import { List } from '@mantine/core';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DocumentoLink } from '@/shared/documentos';
import { date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { ActionButton, DataTable, Facts, Figures, Page, PageLink, Section, Status } from '@/shared/ui';
import { Defeitos } from '../Defeitos';
import { NATUREZAS, SITUACOES_DA_INSCRICAO } from '../palavras';
import { Corresponsaveis } from './Corresponsaveis';
import {
  EmitirCdas,
  EmitirTermosDeInscricao,
  EstornarInscricao,
  VerInscricaoEmDivida,
  type InscricaoCompletaFragment,
} from './inscricoes.generated';
import { useLote } from './Lote';

const AJUDA =
  'O termo guarda os devedores, os valores e o fundamento do dia da inscrição, e não muda. Se ele estiver errado, estorne-o, corrija o que for preciso e inscreva de novo.';

interface Props {
  inscricao: InscricaoCompletaFragment;
}

function Acoes({ inscricao: { id, termo, cda, situacao }, onStart }: Props & { onStart: (tarefaId: string) => void }) {
  const can = useCan();
  const [emitirTermo, emitirCda, estornar] = [
    useMutation(EmitirTermosDeInscricao),
    useMutation(EmitirCdas),
    useMutation(EstornarInscricao),
  ];
  const [input, inscreve] = [{ inscricoes: { ids: [id] } }, can('divida_ativa.inscrever')];
  return (
    <>
      {can('divida_ativa.corrigir') && (
        <Confirm
          size="sm"
          danger
          label="Estornar"
          title="Estornar a inscrição"
          reason="Fica na auditoria."
          done="Inscrição estornada."
          action={(motivo) => estornar({ input: { inscricaoId: id, motivo } })}
        >
          Os débitos voltam à cobrança ordinária, e o termo fica no livro, marcado.
          {cda && ` A CDA nº ${cda.numero} é cancelada.`}
        </Confirm>
      )}
      {inscreve && !termo && (
        <ActionButton
          variant="default"
          action={async () => onStart((await emitirTermo({ input })).emitirTermosDeInscricao.tarefa.id)}
        >
          Emitir o termo
        </ActionButton>
      )}
      {inscreve && !cda && situacao === 'EM_ABERTO' && (
        <Confirm
          size="sm"
          variant="filled"
          label="Emitir a CDA"
          title="Emitir a CDA"
          done="A emissão começou."
          action={async () => onStart((await emitirCda({ input })).emitirCdas.tarefa.id)}
        >
          A certidão cobra o que resta desta inscrição, atualizado até hoje. Depois de emitida, os seus devedores não
          podem mudar.
        </Confirm>
      )}
    </>
  );
}

function Termo({ inscricao }: Props) {
  const { inscritaEm, estornadaEm, natureza, origem, processo, fundamento, encargos, remessa, termo, cda } = inscricao;
  return (
    <Section title="O que consta do termo">
      <Facts
        items={[
          { label: 'Inscrita em', value: date(inscritaEm) },
          { label: 'Estornada em', value: estornadaEm && date(estornadaEm) },
          { label: 'Natureza', value: NATUREZAS[natureza] },
          { label: 'Processo', value: processo },
          {
            label: 'Remessa',
            value: remessa && <PageLink to={`/remessas-para-inscricao/${remessa.id}`}>nº {remessa.numero}</PageLink>,
          },
          { label: 'CDA', value: cda && <PageLink to={`/cdas/${cda.id}`}>CDA nº {cda.numero}</PageLink> },
          { label: 'Documento', value: termo && <DocumentoLink documento={termo}>Termo em PDF</DocumentoLink> },
          { label: 'Origem', value: origem, wide: true },
          { label: 'Fundamento legal', value: fundamento, wide: true },
        ]}
      />
      <List size="sm" spacing={4} aria-label="Como se calculam os acréscimos">
        {encargos.map((frase) => (
          <List.Item key={frase}>{frase}</List.Item>
        ))}
      </List>
    </Section>
  );
}

export default function Inscricao() {
  const { id = '' } = useParams();
  const [lote, seguirLote] = useLote();
  const query = useQuery(VerInscricaoEmDivida, { id });
  return (
    <Registro
      query={query}
      pick={(dados) => dados.inscricaoEmDivida}
      titulos={['Inscrição', 'Inscrição não encontrada']}
    >
      {(inscricao) => (
        <Page
          title={`Termo nº ${inscricao.numero}, livro ${inscricao.livro.numero}, folha ${inscricao.folha}`}
          subtitle={
            <>
              <Status of={SITUACOES_DA_INSCRICAO[inscricao.situacao]} /> {inscricao.descricao}
            </>
          }
          back={{ to: '/inscricoes', label: 'Inscrições' }}
          help={AJUDA}
          actions={!inscricao.estornadaEm && <Acoes inscricao={inscricao} onStart={seguirLote} />}
        >
          {lote}
          <Defeitos defeitos={inscricao.defeitos} />
          <Figures
            items={[
              { label: 'Valor inscrito', value: money(inscricao.valor) },
              { label: 'Principal', value: money(inscricao.principal) },
              { label: 'Correção', value: money(inscricao.correcao) },
              { label: 'Juros', value: money(inscricao.juros) },
              { label: 'Multa', value: money(inscricao.multa) },
            ]}
          />
          <Termo inscricao={inscricao} />
          <Corresponsaveis inscricao={inscricao} />
          <Section title="Débitos">
            <DataTable
              label="Débitos inscritos"
              rows={inscricao.debitos}
              empty={null}
              columns={[
                {
                  label: 'Débito',
                  value: ({ debito }) => debito.descricao,
                  link: ({ debito }) => `/debitos/${debito.id}`,
                },
                { label: 'Vencimento', kind: 'date', value: ({ debito }) => debito.vencimento },
                { label: 'Principal inscrito', kind: 'money', value: ({ principal }) => principal },
                { label: 'Valor inscrito', kind: 'money', value: ({ valor }) => valor },
                { label: 'Principal em aberto', kind: 'money', value: ({ debito }) => debito.saldo },
              ]}
            />
          </Section>
        </Page>
      )}
    </Registro>
  );
}
