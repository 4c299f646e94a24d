import { Alert, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { acoesSobreCdas, secoesDaCda } from '@/admin/slots';
import { refreshAll, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { Fills } from '@/shared/conta/Fills';
import { DocumentoLink } from '@/shared/documentos';
import { date, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Facts, FormDialog, notify, optionsOf, Page, Section } from '@/shared/ui';
import { AndamentoDaCda, COLUNAS_DO_DEVEDOR, colunasDaInscricao } from '../colunas';
import { Defeitos } from '../Defeitos';
import { NATUREZAS } from '../palavras';
import { CancelarCda, SubstituirCda, VerCda, type CdaCompletaFragment } from './cdas.generated';

const AJUDA = [
  'Substitua a CDA só para corrigir erro material ou formal, como um nome mal escrito: corrija antes o cadastro ou o modelo. O número, os devedores e o fundamento ficam os mesmos (STJ, Súmula 392), e cada versão é guardada.',
  'Para mudar o devedor ou o fundamento, estorne a inscrição. Sem certificado digital, a autoridade assina a CDA impressa.',
];

const ERROS = {
  MATERIAL: 'Material, como um nome ou um endereço mal escrito',
  FORMAL: 'Formal, como a falta de um requisito',
};

function Substituir({ cdaId, onClose }: { cdaId: string; onClose: () => void }) {
  const substituir = useMutation(SubstituirCda);
  const form = useForm({ initialValues: { erro: 'MATERIAL' as keyof typeof ERROS, motivo: '' } });
  return (
    <FormDialog
      title="Substituir a CDA"
      form={form}
      submit="Emitir a nova versão"
      onClose={onClose}
      onSubmit={(valores) => substituir({ input: { cdaId, ...valores } }).then(() => notify('CDA substituída.'))}
    >
      <Text size="sm">
        A nova versão sai com o cadastro, o saldo e o modelo de hoje. A atual fica guardada, sem efeito.
      </Text>
      <NativeSelect label="Erro" data={optionsOf(ERROS)} {...form.getInputProps('erro')} />
      <TextInput
        label="O que se corrige"
        description="Consta da certidão."
        required
        maxLength={500}
        data-autofocus
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}

function Acoes({ cda: { id, situacao } }: { cda: CdaCompletaFragment }) {
  const [cancelar, corrige] = [useMutation(CancelarCda), useCan()('divida_ativa.corrigir')];
  if (situacao !== 'EM_ABERTO') return null;
  return (
    <>
      {corrige && (
        <>
          <Confirm
            size="sm"
            danger
            label="Cancelar a CDA"
            title="Cancelar a CDA"
            reason="Fica na CDA e na auditoria."
            done="CDA cancelada."
            action={(motivo) => cancelar({ input: { cdaId: id, motivo } })}
          >
            O título perde o efeito, e o seu número não é reaproveitado. A dívida continua inscrita, e pode ir para
            outra CDA.
          </Confirm>
          <DialogButton dialog={(fechar) => <Substituir cdaId={id} onClose={fechar} />}>Substituir</DialogButton>
        </>
      )}
      <Fills slot={acoesSobreCdas} props={{ cdaIds: [id], onDone: () => void refreshAll() }} />
    </>
  );
}

function Versoes({ versoes }: Pick<CdaCompletaFragment, 'versoes'>) {
  return (
    <Section title="Versões">
      <DataTable
        label="Versões da CDA"
        rows={versoes}
        empty={null}
        columns={[
          {
            label: 'Versão',
            render: ({ numero, documento }) => <DocumentoLink documento={documento}>{numero}ª versão</DocumentoLink>,
          },
          { label: 'Emitida em', kind: 'date', value: ({ emitidaEm }) => emitidaEm },
          { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
          { label: 'O que corrige', value: ({ motivo }) => motivo },
        ]}
      />
    </Section>
  );
}

export default function Cda() {
  const { id = '' } = useParams();
  const query = useQuery(VerCda, { id });
  return (
    <Registro query={query} pick={({ cda }) => cda} titulos={['CDA', 'CDA não encontrada']}>
      {(cda) => (
        <Page
          title={`CDA nº ${cda.numero}`}
          subtitle={
            <>
              <AndamentoDaCda cda={cda} /> {cda.contribuinte.nome}
            </>
          }
          back={{ to: '/cdas', label: 'CDAs' }}
          help={AJUDA}
          actions={<Acoes cda={cda} />}
        >
          {cda.canceladaEm ? (
            <Alert color="gray" title={`Cancelada em ${date(cda.canceladaEm)}`}>
              {cda.motivoDoCancelamento}
            </Alert>
          ) : (
            <Defeitos defeitos={cda.inscricoes.flatMap(({ defeitos }) => defeitos)} />
          )}
          <Section>
            <Facts
              items={[
                { label: 'Certidão', value: <DocumentoLink documento={cda.documento}>CDA em PDF</DocumentoLink> },
                { label: 'Emitida em', value: date(cda.emitidaEm) },
                { label: 'Valor da CDA', value: money(cda.valor) },
                { label: 'Devido hoje', value: !cda.canceladaEm && money(cda.devido) },
                { label: 'Natureza', value: NATUREZAS[cda.natureza] },
                { label: 'Código de verificação', value: cda.documento.codigo, wide: true },
              ]}
            />
          </Section>
          <Section title="Devedores">
            <DataTable label="Devedores da CDA" rows={cda.devedores} columns={COLUNAS_DO_DEVEDOR} empty={null} />
          </Section>
          <Section title="Inscrições">
            <DataTable
              label="Inscrições da CDA"
              rows={cda.inscricoes}
              columns={colunasDaInscricao(false).filter(({ label }) => label !== 'CDA')}
              empty={null}
            />
          </Section>
          {cda.versoes.length > 1 && <Versoes versoes={cda.versoes} />}
          <Fills slot={secoesDaCda} props={{ cdaId: id }} />
        </Page>
      )}
    </Registro>
  );
}
