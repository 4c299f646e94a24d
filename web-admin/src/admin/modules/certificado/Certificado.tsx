import { Alert, Code, List } from '@mantine/core';
import { IconCertificate, IconShieldOff } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { useCan } from '@/shared/session';
import { serverPath } from '@/shared/town';
import { DataTable, DialogButton, Empty, Facts, Loaded, Page, Section, Status, type Standing } from '@/shared/ui';
import {
  ListarAutoridadesAceitas,
  VerCertificadoDoMunicipio,
  type VerCertificadoDoMunicipioQuery,
} from './certificado.generated';
import { InstalarCertificado } from './InstalarCertificado';

type DoMunicipio = NonNullable<VerCertificadoDoMunicipioQuery['certificadoDoMunicipio']>;

const AJUDA = [
  'O certificado do município assina os documentos, como a CDA e a petição, e o XML de cada nota, e o identifica no ambiente nacional. A chave fica cifrada e não pode ser baixada. A página inicial avisa 30 dias antes do vencimento.',
  'As autoridades aceitas e as suas listas de revogação são postas no servidor por quem opera o Erário.',
];

function situacaoDe({ vencido, vencendo, deExemplo }: DoMunicipio): Standing {
  if (vencido) return ['Vencido', 'red'];
  if (vencendo) return ['Vence em breve', 'yellow'];
  return deExemplo ? ['De exemplo', 'gray'] : ['Em vigor', 'green'];
}

const Longo = ({ children }: { children: string }) => <Code style={{ overflowWrap: 'anywhere' }}>{children}</Code>;

const Ficha = ({ certificado }: { certificado: DoMunicipio }) => (
  <>
    {certificado.deExemplo && (
      <Alert color="yellow" title="Este certificado é só para testes">
        Ninguém confia no que ele assina. Instale o do município antes de emitir notas ou documentos de verdade.
      </Alert>
    )}
    <Facts
      items={[
        { label: 'Titular', value: certificado.titular, wide: true },
        { label: 'Emissor', value: certificado.emissor, wide: true },
        { label: 'Situação', value: <Status of={situacaoDe(certificado)} /> },
        { label: 'Vence em', value: instant(certificado.venceEm) },
        { label: 'Instalado em', value: instant(certificado.instaladoEm) },
        { label: 'Impressão digital (SHA-256)', value: <Longo>{certificado.impressaoDigital}</Longo>, wide: true },
      ]}
    />
  </>
);

export default function Certificado() {
  const certificado = useQuery(VerCertificadoDoMunicipio, {});
  const autoridades = useQuery(ListarAutoridadesAceitas, {});
  const instalar = useCan()('certificado.alterar') && (
    <DialogButton variant="filled" dialog={(fechar) => <InstalarCertificado onClose={fechar} />}>
      Instalar certificado
    </DialogButton>
  );
  return (
    <Page
      title="Certificado digital"
      subtitle="Com que o município assina, e em quem confia"
      help={AJUDA}
      actions={instalar}
    >
      <Section title="Certificado do município">
        <Loaded query={certificado}>
          {({ certificadoDoMunicipio }) =>
            certificadoDoMunicipio ? (
              <Ficha certificado={certificadoDoMunicipio} />
            ) : (
              <Empty icon={IconCertificate} title="Nenhum certificado">
                Sem ele, os documentos que exigem assinatura não são emitidos, o XML das notas sai sem assinatura, e
                nada vai ao ambiente nacional.
              </Empty>
            )
          }
        </Loaded>
      </Section>
      <Section title="O que o web service de notas aceita">
        <List size="sm" spacing={4}>
          <List.Item>
            ABRASF 2.02, 2.03 e 2.04, em <Longo>{`${location.origin}${serverPath('ws/nfse')}?wsdl`}</Longo>
          </List.Item>
          <List.Item>
            Assinaturas RSA com SHA-1 ou SHA-256, feitas com um e-CNPJ ou e-CPF válido e não revogado.
          </List.Item>
          <List.Item>
            Assina o prestador, por qualquer dos seus estabelecimentos; um administrador vinculado a ele no portal; ou
            quem tem procuração para emitir notas.
          </List.Item>
        </List>
      </Section>
      <Section title="Autoridades aceitas">
        <Loaded query={autoridades}>
          {({ autoridadesAceitas }) => (
            <DataTable
              label="Autoridades aceitas"
              rows={autoridadesAceitas}
              rowKey={({ impressaoDigital }) => impressaoDigital}
              columns={[
                { label: 'Autoridade', value: ({ titular }) => titular },
                { label: 'Abaixo de', value: ({ titular, emissor }) => (emissor === titular ? 'É uma raiz' : emissor) },
                { label: 'Vence em', kind: 'instant', value: ({ venceEm }) => venceEm },
              ]}
              empty={
                <Empty icon={IconShieldOff} title="Nenhuma autoridade">
                  Toda assinatura é recusada. Peça a quem opera o Erário que instale a cadeia da ICP-Brasil.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
